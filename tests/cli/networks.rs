//! Pajek, GML and GraphML, as their specifications allow and their programs write them.

use crate::read::{Limits, Options};
use crate::support::{Content, Folder};

/// The vertices, then the edges, then any warnings.
fn graph(bytes: impl AsRef<[u8]>) -> String {
    let (graph, warnings) = Content::read("-", bytes.as_ref(), true, &Options::default()).unwrap();
    let edges = graph.ones.iter().filter(|(u, v)| u < v).map(|(u, v)| format!("{u}-{v}"));
    let (vertices, edges) = (Vec::from_iter(graph.rows).join(","), Vec::from_iter(edges).join(","));
    format!("{vertices}; {edges}\n{warnings}").trim_end().to_owned()
}

#[track_caller]
fn refuses(name: &str, text: &str, message: &str) {
    let error = Content::read(name, text.as_bytes(), true, &Options::default()).unwrap_err();
    assert!(error.contains(message), "{error}");
}

#[test]
fn pajek_has_five_ways_to_list_edges() {
    let vertices =
        "A title\n% a path\n*network x\n*VERTICES  4\n 3 c 0.1 0.2\n1 \"a a\" ic Red\n2\n";
    for edges in [
        "*Arcs\n*Edges\n1 2\n2 3 0.5 c Blue\n",
        "*Arcs :1 \"likes\"\n1 2 1 [1-3]\n*arcs :2 \"knows\"\n3 2\n",
        "*Arcs\n1: 1 2\n2: 3 2\n",
        "*Edgeslist\n2 1 3\n4\n",
        "*Arcslist\n2 1 -3\n",
        "*Matrix\n0 1 0 0\n0 0\n2.5 0\n0 0 0 0\n0.000 0 0 0\n",
    ] {
        assert_eq!(graph(format!("{vertices}{edges}")), "2,4,a a,c; 2-a a,2-c");
    }
}

#[test]
fn pajek_labels() {
    let text =
        "*Vertices 4\n1 \"&#268;ech\"\n2 \"a \\\"b\\\" c\"\n3 \"C:\\\" 0 0\n4 \"\"\n*Edges\n";
    assert_eq!(graph(text), "4,C:\\,a \"b\" c,Čech;");
    assert!(graph("*Vertices 2\n1 a\n2 a\n*Edges\n1 2\n").starts_with("a,a#2; a-a#2\ntwo vert"));
}

#[test]
fn pajek_doubts_are_warnings() {
    let project = "*Partition p\n*Vertices 2\n1\n1\n\n*Network a\n*Vertices 2\n*Edges\n1 2\n\n\
                   *Vector v\n*Vertices 2\n0.5\n0.5\n*Network b\n*Vertices 3\n*Edges\n1 3\n";
    let expected = "1,2; 1-2\nline 15: only the first of the file's 2 networks was read";
    assert_eq!(graph(project), expected);
    assert!(graph("*Vertices 2\n*Edges\n1 2 0\n").contains("1-2\nline 3: a line counts as an"));
    assert!(graph("*Vertices 2\n1 a\n").contains("cut off?"));
}

#[test]
fn pajek_faults() {
    for (text, message) in [
        ("*Vertices 2\n*Edges\n0 1\n", "line 3: found \"0\", expected a vertex from 1 to 2"),
        ("*Vertices 2\n*Edges\n1\n", "line 3: found nothing"),
        ("*Vertices 3\n1\n1\n2\n", "line 3: found a second line for vertex 1"),
        ("*Vertices 2\n1 \"a\n", "line 2: found \"\\\"a\", expected a closing quote"),
        ("*Vertices 2\n*Matrix\n0 1\n", "line 3: found the end of the file"),
        ("*Vertices 2\n*Matrix\n0 1 1\n0\n", "line 3: found \"1\", expected only 2"),
        ("*Vertices 2\n*Events\nTI 1\n", "line 2: found \"*Events\""),
        ("*Vertices 2 3\n", "line 1: found \"3\""),
        ("*Vertices 200000000\n", "--no-limits"),
    ] {
        refuses("a.net", text, message);
    }
}

#[test]
fn a_two_mode_network_is_a_matrix() {
    let (folder, vertices) = (Folder::new(), "*Vertices 5 2\n1 r\n2 a\n3 a\n4 b\n");
    for edges in ["*Edges\n1 3\n4 1\n2 5\n", "*Matrix\n1 1 0\n0 0 1\n"] {
        let text = format!("{vertices}{edges}");
        let (matrix, _) = Content::read("-", text.as_bytes(), false, &Options::default()).unwrap();
        let ones = [("a", "5"), ("r", "a"), ("r", "b")];
        assert_eq!(matrix.ones, ones.map(|(r, c)| (r.to_owned(), c.to_owned())).into());
        folder.write("m.net", &text).answer("c1p m.net");
        folder.run("interval m.net").exits(0).says("two modes read as one graph");
    }
    folder
        .pipe("*Vertices 3 2\n*Edges\n1 2\n", "c1p -")
        .exits(2)
        .complains("line 3: found an edge");
    folder.pipe("*Vertices 2\n*Edges\n1 2\n", "c1p -").exits(2).complains("this is a graph");
}

#[test]
fn a_list_of_edges_may_be_named_net() {
    Folder::new().write("a.net", "a b\nb c\n").run("interval a.net").exits(0).says("2 edges");
}

#[test]
fn gml_takes_labels_if_all_differ() {
    let text = r#"Creator "a [program]" Version 2.2
        # a comment
        graph
        [ label "g" edge [ source 01 target -2 graphics [ Line [ point [ x 1.5E3 ] ] ] ]
          node [ id 1 label "caf&eacute; &#38; AT&T" graphics [ id 9 label "x" ] ]
          node[label "two
                lines" id -2 weight NAN]
          node [ id "s" label "a \"b\" #c" path "C:\" ] ]"#;
    assert_eq!(graph(text), "a \"b\" #c,café & AT&T,two lines; café & AT&T-two lines");
    let folder = Folder::new();
    for (label, note) in [("label \"a\"", "as two have the label"), ("", "as some have no label")] {
        let text = format!(
            "graph [ directed 1 node [ id 1 label \"a\" ] node [ id 2 {label} ] \
             edge [ source 2 target 1 ] ]"
        );
        assert_eq!(graph(&text), "1,2; 1-2");
        folder.pipe(&text, "interval -").says(note).says("directions ignored");
    }
    assert!(graph("graph [ node [ id 1 ] ]\ngraph [ node [ id 2 ] ]").starts_with("1; \nline 2:"));
}

#[test]
fn gml_faults() {
    for (text, message) in [
        ("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", "line 2: found an edge to \"2\""),
        ("graph [ node [ id 1 ]\nnode [ id 1 ] ]", "line 2: found a second node"),
        ("graph [\nedge [ source 1 ] ]", "line 2: found an edge that lacks an end"),
        ("graph [ node [ id 1 ]\n", "line 1: found the end of the file"),
        ("graph [ node [ id 1 ] ]\nnode [ id 2 ] ]", "line 2: found a node or edge outside"),
        ("graph [ node [ id 1\nnode [ id 2 ] ] ]", "line 2: found a node or edge inside"),
        ("graph [ node [ id ] ]", "expected a value"),
        ("graph [\nlabel \"a\n]\n", "line 2: found the end of the file, expected a quote"),
        ("<gml:FeatureCollection>", "expected \"graph [\""),
    ] {
        refuses("a.gml", text, message);
    }
}

fn graphml(keys: &str, body: &str) -> String {
    format!("<graphml>{keys}\n<graph edgedefault='undirected'>{body}</graph></graphml>\n")
}

#[test]
fn graphml_takes_labels_from_keys() {
    let nodes = |a: &str, b: &str| {
        format!(
            "<edge source='1' target='2'><data key='d'>e</data></edge>\
             <node id='1'><data key='d'>{a}</data></node><node id='2'><data key='d'>{b}</data></node>"
        )
    };
    for name in ["label", "Label", "name"] {
        let key = format!("<key id='d' for='node' attr.name='{name}'/>");
        assert_eq!(
            graph(graphml(&key, &nodes("a &amp; &#98;", "<![CDATA[<]]>"))),
            "<,a & b; <-a & b"
        );
        assert_eq!(graph(graphml(&key, &nodes("a", "a"))), "1,2; 1-2");
    }
    assert_eq!(graph(graphml("<key id='d' attr.name='color'/>", &nodes("a", "b"))), "1,2; 1-2");
    let yed =
        |it| format!("<y:ShapeNode><y:NodeLabel>{it}<y:LabelModel/>\n</y:NodeLabel></y:ShapeNode>");
    assert_eq!(
        graph(graphml("<key id='d' for='node'/>", &nodes(&yed("a"), &yed("b")))),
        "a,b; a-b"
    );
}

#[test]
fn graphml_structure() {
    let nested = "<node id='a'><graph><node id='b'/></graph></node><edge source='b' target='c'/>\
                  <node id='c'><port name='p'/><data key='x'><node id='no'/></data></node>";
    assert_eq!(graph(graphml("", nested)), "a,b,c; b-c");
    let prefixed = "<?xml version='1.0'?>\n<!-- c -->\n<!DOCTYPE graphml SYSTEM 'graphml.dtd'>\n\
                    <g:graphml xmlns:g='http://graphml.graphdrawing.org/xmlns'><g:graph>\n\
                    <g:node id='a'/><g:edge source='a' target='b'/></g:graph>\n\
                    <g:graph><g:node id='c'/></g:graph></g:graphml>";
    let warnings = "line 5: an edge ends at an id that no node has, which became a vertex\n\
                    line 6: only the first of the file's 2 graphs was read";
    assert_eq!(graph(prefixed), format!("a,b; a-b\n{warnings}"));
    let declared = "<?xml version='1.0' encoding='windows-1251'?>".to_owned();
    let text = declared + &graphml("", "<node id='я'/>");
    assert_eq!(graph(encoding_rs::WINDOWS_1251.encode(&text).0), "я;");
}

#[test]
fn graphml_faults() {
    let entity = "<!DOCTYPE graphml [<!ENTITY e SYSTEM 'genes.csv'>]>".to_owned();
    for (text, message) in [
        (graphml("", "<hyperedge/>"), "line 2: found a hyperedge"),
        (graphml("", "<node/>"), "line 2: found the element \"node\", expected it to have \"id\""),
        (graphml("", "<nodes><node id='a'/></nodes>"), "directly inside a <graph>"),
        (graphml("", "<node id='a'>"), "line 2: found a fault"),
        (graphml("", "").repeat(2), "line 3: found the element \"graphml\""),
        (entity + &graphml("", "<node id='&e;'/>"), "well-formed XML"),
        ("<graphml><graph>\n<node id='a'/>\n".to_owned(), "line 2: found the end of the file"),
        ("<gexf><graph/></gexf>".to_owned(), "expected <graphml>"),
    ] {
        refuses("a.graphml", &text, message);
    }
}

#[test]
fn lookalikes_are_no_evidence() {
    for text in [
        "graph G {\n graph [rankdir=LR]\n a -- b\n}\n",
        "graph {\n graph [ a b ]\n}\n",
        "<?xml version='1.0'?>\n<gexf><graph><nodes><node id='a'/></nodes></graph></gexf>\n",
        "<graph label='xgmml'><node id='a'/></graph>\n",
        "graph node\nnode edge\ngraphml network\n",
        "*Vertices a\na b\n",
    ] {
        let run = Folder::new().pipe(text, "chordal - --json");
        assert!(
            ["gml", "graphml", "pajek"].iter().all(|it| !run.out.contains(&format!(":\"{it}\"")))
        );
    }
}

#[test]
fn nesting_is_limited_and_takes_no_stack() {
    let (open, close) = ("a [ ".repeat(200_000), "] ".repeat(200_000));
    let xml = graphml("", &("<a>".repeat(200_000) + &"</a>".repeat(200_000)));
    for text in [format!("graph [ {open}{close}]"), xml] {
        refuses("-", &text, "1001 levels of nesting, expected at most 1000; --no-limits");
        let options = Options { limits: Limits::NONE, ..Options::default() };
        Content::read("-", text.as_bytes(), true, &options).unwrap();
    }
}
