//! Curves on two logarithmic axes, where a straight line's slope is the power of the growth.

use std::ops::Range;

use plotters::prelude::*;

use crate::Outcome;

const COLOURS: [RGBColor; 2] = [RGBColor(0, 114, 178), RGBColor(213, 94, 0)];
const FONT: (&str, u32) = ("sans-serif", 18);

pub struct Curve {
    pub label: &'static str,
    /// All positive.
    pub points: Vec<(f64, f64)>,
}

pub fn svg(across: &str, up: &str, curves: &[Curve]) -> Outcome<String> {
    let mut text = String::new();
    draw(SVGBackend::with_string(&mut text, (720, 420)), across, up, curves).map_err(|error| error.to_string())?;
    Ok(text)
}

fn draw(backend: SVGBackend, across: &str, up: &str, curves: &[Curve]) -> Result<(), Box<dyn std::error::Error>> {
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
