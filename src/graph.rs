//! Strongly connected components of a dependency graph.

use petgraph::graphmap::DiGraphMap;

pub struct Component {
    /// In ascending order.
    pub members: Vec<usize>,
    /// Whether its members depend on themselves.
    pub cyclic: bool,
}

/// The components of the part of a graph that lies among `nodes`. Each comes after all that it depends on.
pub fn components(nodes: &[usize], dependencies: &[Vec<usize>]) -> Vec<Component> {
    let mut graph = DiGraphMap::<usize, (), rustc_hash::FxBuildHasher>::default();
    for node in nodes {
        graph.add_node(*node);
    }
    for node in nodes {
        for dependency in &dependencies[*node] {
            if graph.contains_node(*dependency) {
                graph.add_edge(*node, *dependency, ());
            }
        }
    }
    // Kosaraju's algorithm does not recurse, so a long chain of definitions is safe.
    let component = |mut members: Vec<usize>| {
        members.sort_unstable();
        Component { cyclic: members.len() > 1 || graph.contains_edge(members[0], members[0]), members }
    };
    petgraph::algo::kosaraju_scc(&graph).into_iter().map(component).collect()
}
