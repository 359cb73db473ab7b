//! Curves as SVG.

use std::ops::Range;

use plotters::prelude::*;

use crate::Outcome;

/// They can be told apart with any kind of colour vision.
const COLOURS: [RGBColor; 5] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
];
const FONT: (&str, u32) = ("sans-serif", 18);

const SMALL_FONT: (&str, u32) = ("sans-serif", 15);

type Drawn = Result<(), Box<dyn std::error::Error>>;

pub struct Curve<'a> {
    pub label: &'a str,
    /// All positive.
    pub points: Vec<(f64, f64)>,
}

/// One of several charts with the same axes.
pub struct Panel<'a> {
    pub title: &'a str,
    pub curves: Vec<Curve<'a>>,
    /// It is drawn in black, as points alone.
    pub reference: Curve<'a>,
}

/// On two logarithmic axes, where a straight line's slope is the power of the growth.
pub fn svg(across: &str, up: &str, curves: &[Curve]) -> Outcome<String> {
    let mut text = String::new();
    draw(SVGBackend::with_string(&mut text, (720, 420)), across, up, curves).map_err(|error| error.to_string())?;
    Ok(text)
}

fn draw(backend: SVGBackend, across: &str, up: &str, curves: &[Curve]) -> Drawn {
    let area = backend.into_drawing_area();
    area.fill(&WHITE)?;
    let points = || curves.iter().flat_map(|curve| &curve.points);
    let (horizontal, vertical) = (decades(points().map(|point| point.0)), decades(points().map(|point| point.1)));
    let mut chart = ChartBuilder::on(&area)
        .margin(16)
        .margin_right(40)
        .x_label_area_size(50)
        .y_label_area_size(70)
        .build_cartesian_2d(horizontal.log_scale(), vertical.log_scale())?;
    let plain = |number: &f64| format!("{}", *number as f32);
    let mut mesh = chart.configure_mesh();
    mesh.x_desc(across).y_desc(up).label_style(FONT).light_line_style(TRANSPARENT);
    mesh.x_label_formatter(&plain).y_label_formatter(&plain).draw()?;
    for (curve, colour) in curves.iter().zip(COLOURS.into_iter().cycle()) {
        let style = colour.filled().stroke_width(2);
        let line = chart.draw_series(LineSeries::new(curve.points.iter().copied(), style).point_size(4))?;
        line.label(curve.label).legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    let mut legend = chart.configure_series_labels();
    legend.position(SeriesLabelPosition::UpperLeft).label_font(FONT).background_style(WHITE).draw()?;
    Ok(area.present()?)
}

/// Two panels to a row. A point's first number is a position in `steps`, which name the places along each panel.
pub fn panels(across: &str, steps: &[&str], up: &str, panels: &[Panel]) -> Outcome<String> {
    let (mut text, rows) = (String::new(), panels.len().div_ceil(2));
    let backend = SVGBackend::with_string(&mut text, (920, 320 * rows as u32));
    draw_panels(backend, [across, up], steps, panels).map_err(|error| error.to_string())?;
    Ok(text)
}

fn draw_panels(backend: SVGBackend, [across, up]: [&str; 2], steps: &[&str], panels: &[Panel]) -> Drawn {
    let whole = backend.into_drawing_area();
    whole.fill(&WHITE)?;
    for (position, (panel, area)) in panels.iter().zip(whole.split_evenly((panels.len().div_ceil(2), 2))).enumerate() {
        let heights = || panel.curves.iter().chain([&panel.reference]).flat_map(|it| &it.points).map(|point| point.1);
        let (low, high) = (heights().fold(1.0, f64::min), heights().fold(1.0, f64::max));
        let margin = (high - low).max(0.01) / 20.0;
        let mut chart = ChartBuilder::on(&area)
            .caption(panel.title, FONT)
            .margin(12)
            .x_label_area_size(44)
            .y_label_area_size(60)
            .build_cartesian_2d(-0.3..steps.len() as f64 - 0.7, low - margin..high + margin)?;
        let step = |at: &f64| steps.get(at.round() as usize).map_or(String::new(), |&name| name.into());
        let mut mesh = chart.configure_mesh();
        mesh.x_desc(across).y_desc(up).label_style(SMALL_FONT).light_line_style(TRANSPARENT);
        mesh.x_labels(steps.len()).y_labels(6).x_label_formatter(&step).draw()?;
        for (curve, colour) in panel.curves.iter().zip(COLOURS.into_iter().cycle()).filter(|it| !it.0.points.is_empty())
        {
            let style = colour.filled().stroke_width(2);
            let line = chart.draw_series(LineSeries::new(curve.points.iter().copied(), style).point_size(3))?;
            line.label(curve.label).legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
        }
        let style = BLACK.stroke_width(2);
        let marks = chart.draw_series(panel.reference.points.iter().map(|&point| Cross::new(point, 5, style)))?;
        marks.label(panel.reference.label).legend(move |(x, y)| Cross::new((x + 10, y), 5, style));
        // The panels have the same curves, so one legend serves them all.
        if position == 1 {
            let mut legend = chart.configure_series_labels();
            legend.position(SeriesLabelPosition::UpperRight).label_font(SMALL_FONT).background_style(WHITE).draw()?;
        }
    }
    Ok(whole.present()?)
}

/// The powers of ten around the numbers.
fn decades(numbers: impl Iterator<Item = f64>) -> Range<f64> {
    let (low, high) = numbers.fold((f64::MAX, f64::MIN), |(low, high), it| (low.min(it.log10()), high.max(it.log10())));
    10f64.powf(low.floor())..10f64.powf(high.floor() + 1.0)
}

#[test]
fn each_point_is_drawn_between_powers_of_ten() {
    assert_eq!(decades([40.0, 3500.0].into_iter()), 10.0..10_000.0);
    let drawing = svg("size", "time", &[Curve { label: "linear", points: vec![(10.0, 0.1), (100.0, 1.0)] }]).unwrap();
    assert_eq!(drawing.matches("<circle").count(), 2);
    assert!(drawing.contains("linear"));
}
