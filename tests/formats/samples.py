"""One small file of each dialect, written for these tests. Most spell helpers.DIAMOND."""

from tests.formats.helpers import DIAMOND

DIMACS = """c a diamond
p max  4  5
n 1 s
c the sink
n 4 t
a 1 2  3
a 1 3  2
a 2 4  2
a 3 4  9
a 2 3  1
"""

TNTP = """<NUMBER OF ZONES> 3\t\t
<NUMBER OF NODES> 5
<FIRST THRU NODE> 4
<NUMBER OF LINKS> 5
<ORIGINAL HEADER>~ Tail Head Capacity (veh/h) ;
<END OF METADATA>

~\tInit node\tTerm node\tCapacity\tLength\t;
\t1\t4\t900.5\t7\t;
\t4\t3\t500\t7\t;
\t3\t5\t500\t7\t;
\t4\t5\t100.25\t7\t;
\t5\t2\t900\t7;
"""

_IDS = {"s": 0, "a": 1, "b": 2, "t": 3}
_AT = {"s": (0, 50), "a": (80, 0), "b": (80, 100), "t": (160, 50)}


def _parts(node, edge, unlimited="INF"):
    nodes = [
        node.format(id=number, name=name, x=_AT[name][0], y=_AT[name][1], up=-_AT[name][1])
        for name, number in _IDS.items()
    ]
    edges = [
        edge.format(tail=_IDS[tail], head=_IDS[head], c=capacity.replace("∞", unlimited))
        for (tail, head), capacity in DIAMOND.items()
    ]
    return "\n".join(nodes + edges)


def graphml(body, keys="", graph='edgedefault="directed"'):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n'
        f"{keys}<graph {graph}>\n{body}\n</graph></graphml>\n"
    )


GRAPHS = {
    "igraph": graphml(
        _parts(
            '<node id="n{id}"><data key="v_name">{name}</data></node>',
            '<edge source="n{tail}" target="n{head}"><data key="e_capacity">{c}</data>'
            '<data key="e_weight">1</data></edge>',
        ),
        '<key id="v_name" for="node" attr.name="name"/><key id="e_weight" for="edge" '
        'attr.name="weight"/><key id="e_capacity" for="edge" attr.name="capacity"/>',
    ),
    "Gephi": graphml(
        '<key attr.name="Edge Weight" for="edge" id="w"/>'
        + _parts(
            '<node id="{id}"><data key="label">{name}</data><data key="x">{x}</data>'
            '<data key="y">{up}</data></node>',
            '<edge id="7" source="{tail}" target="{head}"><data key="w">{c}</data></edge>',
            "Infinity",
        )
    ),
    "yEd": graphml(
        '<node id="g" yfiles.foldertype="group"><data key="d6"><y:GroupNode><y:NodeLabel>Group'
        '</y:NodeLabel></y:GroupNode></data><graph edgedefault="directed" id="g:">'
        + _parts(
            '<node id="g::n{id}"><data key="d5"/><data key="d6">\n<y:ShapeNode><y:Geometry '
            'height="30" width="30" x="{x}" y="{y}"/><y:NodeLabel hasText="false"/><y:NodeLabel '
            'x="9" y="9">{name}<y:LabelModel>\n<y:SmartNodeLabelModel/></y:LabelModel>'
            "</y:NodeLabel></y:ShapeNode></data></node>",
            '<edge source="g::n{tail}" target="g::n{head}"><data key="d10"><y:PolyLineEdge>'
            '<y:Path><y:Point x="1" y="2"/></y:Path><y:Arrows source="none" target="standard"/>'
            "<y:EdgeLabel>&lt;html>&lt;b>{c}&lt;/b>\n<y:PreferredPlacementDescriptor/></y:EdgeLabel>"
            "</y:PolyLineEdge></data></edge>",
            "∞",
        )
        + "</graph></node>",
        '<key attr.name="description" for="node" id="d5"/><key for="node" id="d6" '
        'yfiles.type="nodegraphics"/><key for="edge" id="d10" yfiles.type="edgegraphics"/>',
    ),
    "yEd web": graphml(
        _parts(
            '<node id="n{id}"><data key="d4"><x:List><y:Label><y:Label.Text><![CDATA[{name}]]>'
            '</y:Label.Text></y:Label></x:List></data><data key="d5"><y:RectD X="{x}" Y="{y}" '
            'Width="60" Height="60"/></data><port name="p0"/></node>',
            '<edge source="n{tail}" target="n{head}" sourceport="p0"><data key="d9"><x:List>'
            "<y:Label><y:Label.Text>{c}</y:Label.Text></y:Label></x:List></data></edge>",
        ),
        '<key id="d4" for="node" attr.name="NodeLabels"/><key id="d9" for="edge" '
        'attr.name="EdgeLabels"/><key id="d1" for="node" attr.name="zOrder"><default>0</default>'
        '</key><data key="d0"><y:SharedData><yjs:Stroke x:Key="1"/></y:SharedData></data>',
    ),
    "graphonline": graphml(
        _parts(
            '<node positionX="{x}" positionY="{y}" id="{id}" mainText="{name}" upText=""></node>',
            '<edge source="{tail}" target="{head}" isDirect="true" weight="{c}" useWeight="true" '
            'id="1000{tail}{head}" text="" model_width="4"></edge>',
        ),
        graph='id="Graph" uidGraph="4"',
    ),
    "older graphonline": graphml(
        _parts(
            '<node positionX="{x}" positionY="{y}" id="{id}" mainText="{name}"></node>',
            '<edge vertex1="{tail}" vertex2="{head}" isDirect="true" weight="{c}"></edge>',
        ),
        graph='id="Graph"',
    ),
    "igraph GML": 'Creator "igraph"\nVersion 1\ngraph\n[\n directed 1\n'
    + _parts(
        'node\n[\n id {id}\n name "{name}"\n]', "edge\n[\n source {tail} target {head} weight {c} ]"
    )
    + "\n]",
    "Gephi GML": "graph [\n Creator Gephi\n"
    + _parts(
        'node [ id {id} label "{name}" graphics [ x {x} y {up} w 9.0 ] ]',
        "edge [ id 5 source {tail} target {head} value {c} directed 1 ]",
    )
    + "]",
    "yEd GML": '# drawn\nCreator\t"yFiles"\ngraph\n[\n\tdirected\t1\n'
    + _parts(
        'node [ id {id} graphics [ x {x} y {y} fill "#FFCC00" ] LabelGraphics [ text "{name}" ] ]',
        'edge [ source {tail} target {head} label "{c}" graphics [ targetArrow "standard" '
        "Line [ point [ x 1 y 2 ] ] ] ]",
        "&#8734;",
    )
    + "]",
}
