//! Places the boxes and the edges of a directed graph in layers, with dagre.

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};
use serde_json::{Value, json};

/// The page writes labels in a font of fixed width, 14 units high.
const CHARACTER_WIDTH: f64 = 8.5;
const LINE_HEIGHT: f64 = 17.0;
const PADDING: (f64, f64) = (22.0, 11.0);

pub(super) struct Node {
    /// The page's number for it.
    pub id: i64,
    pub characters: usize,
    pub lines: usize,
}

pub(super) struct Edge {
    pub from: i64,
    pub to: i64,
    pub kind: &'static str,
    /// Whether it should lead against the order of the layers. Left to itself, dagre breaks a cycle anywhere.
    pub is_backward: bool,
}

impl Edge {
    /// Its ends as dagre knows them.
    fn ends(&self) -> [String; 2] {
        if self.is_backward { [self.to, self.from] } else { [self.from, self.to] }.map(|id| id.to_string())
    }
}

#[derive(Default)]
pub(super) struct Diagram {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

impl Diagram {
    pub fn laid_out(&self, direction: RankDir) -> Value {
        let mut graph = Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: true });
        for node in &self.nodes {
            let width = node.characters as f64 * CHARACTER_WIDTH + PADDING.0;
            let height = node.lines as f64 * LINE_HEIGHT + PADDING.1;
            graph.set_node(node.id.to_string(), Some(NodeLabel { width, height, ..NodeLabel::default() }));
        }
        let unlabelled = EdgeLabel { labelpos: LabelPos::Center, label_offset: 0.0, ..EdgeLabel::default() };
        // Edges with the same ends share a route, along which the page draws them side by side.
        for edge in &self.edges {
            let [upper, lower] = edge.ends();
            graph.set_edge(upper, lower, Some(unlabelled.clone()), None);
        }
        let (nodesep, ranksep) = if direction == RankDir::LR { (16.0, 70.0) } else { (16.0, 38.0) };
        let options = LayoutOptions { rankdir: direction, nodesep, edgesep: 12.0, ranksep, ..LayoutOptions::default() };
        if !self.nodes.is_empty() {
            dagre::layout(&mut graph, Some(options));
        }

        let whole = |length: f64| length.round() as i64;
        let nodes = self.nodes.iter().filter_map(|&Node { id, .. }| {
            let node = graph.node(&id.to_string())?;
            let [x, y, width, height] = [node.x?, node.y?, node.width, node.height].map(whole);
            Some(json!({ "id": id, "x": x, "y": y, "width": width, "height": height }))
        });
        let edges = self.edges.iter().filter_map(|edge| {
            let [upper, lower] = edge.ends();
            let points = &graph.edge(&upper, &lower, None)?.points;
            // Between its ends, dagre gives points in the gaps and in the layers by turns. The page needs the latter.
            let in_layers = points.iter().take(points.len().saturating_sub(1)).skip(2).step_by(2);
            let mut points: Vec<[i64; 2]> = in_layers.map(|point| [point.x, point.y].map(whole)).collect();
            if edge.is_backward {
                points.reverse();
            }
            Some(json!({ "from": edge.from, "to": edge.to, "kind": edge.kind, "points": points }))
        });
        super::object([("nodes", nodes.collect()), ("edges", edges.collect())])
    }
}
