"""The usual English and Chinese names of columns, attributes and sheets."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

_LONGEST = 100
_UNIT = re.compile(r"[(\[【].{0,40}[)\]】]")
_PREFIX = re.compile("^(?:node|vertex|edge|arc|link|节点|结点|顶点|边的?|弧的?)")
_SUFFIX = re.compile(
    "(?:node|vertex|city|station|point|节点|结点|顶点|城市|车站)?(?:id|name|no|编号|名称)?$"
)

#: The likelier name comes first.
_WORDS = {
    "from": "from tail source src start init origin orig begin u i 1 a o "
    "起点 始点 起始点 起始 开始 从 由 自 源 源点 出发 出发点 出发地 始发站 "
    "始发地 发站 起点站 发点 发出点 弧尾 尾 起 起點",
    "to": "to head target dst dest destination end term sink tgt v j 2 b d 终点 终止点 终止 结束 "
    "到 至 目标 目标点 目的 目的地 汇 汇点 到达 到达点 到达地 终到站 到站 "
    "终点站 收点 接收点 弧头 头 止 讫点 末点 終點",
    "capacity": "capacity capacities cap capac c cij maxcapacity maximumcapacity maxflow "
    "maximumflow upper upperbound ub bandwidth 容量 最大容量 容量上限 能力 通过能力 通行能力 "
    "运输能力 输送能力 运力 运能 最大流量 流量上限 带宽",
    "weight": "weight value w weights 权 权重 权值 值",
    "label": "label label2 label3 text 标签",
    "serial": "id key index number no suid 序号 编号",
    "direction": "type direction 类型 方向",
    "directed": "directed isdirect isdirected oneway 有向 单向",
    "two-way": "twoway undirected bidirectional bothways 双向 无向 是否双向",
    "initial flow": "initialflow 初始流 初始流量",
    "label at": "labelat 标注位置",
    "node": "node nodes vertex name id place 结点 节点 顶点 名称 位置",
    "edge": "edge arc link 边 弧 线路",
    "variety": "variety varieties commodity goods product k 品种 货物 商品 品种类型",
    "floor": "atleast min minimum floor lower lowerbound 至少 下限 最少 最小 最小值",
    "ceiling": "atmost max maximum ceiling upper upperbound 至多 最多 上限 最大 最大值",
    "kind": "type kind bound sense relation constraint 类型 约束 约束类型 关系 要求",
    "amount": "amount value quantity z 数量 数值 值",
    "role": "role 角色",
    "x": "x",
    "y": "y",
    "longitude": "longitude lon lng long 经度",
    "latitude": "latitude lat 纬度",
    "any variety": "admitsanyvariety 准入任何品种",
    "colour": "colour color 颜色",
    "chain": "chain 增流链",
    "backward": "backward 后向",
    "title": "title 标题",
    "notes": "notes 说明",
    "total": "total totals sum grandtotal 合计 总计 总和",
    "edges sheet": "edges edge arcs links edgelist capacities 边 弧 边表 容量",
    "admission sheet": "admission admits admissions 准入 准入表 品种准入",
    "constraints sheet": "constraints constraint requirements 约束 约束条件 要求",
    "nodes sheet": "nodes vertices 结点 节点 顶点",
    "varieties sheet": "varieties commodities 品种",
    "script sheet": "script 脚本",
    "about sheet": "about 关于",
}
_RANKS = {
    meaning: {word: rank for rank, word in enumerate(words.split())}
    for meaning, words in _WORDS.items()
}
# "node1" and "A node" head the ends of an edge, but a bare 1 or a is a node's name.
_NEVER_ALONE = frozenset("12abod")


def folded(text: str) -> str:
    """Without case, spaces, punctuation or a unit in brackets."""
    plain = _UNIT.sub("", unicodedata.normalize("NFKC", text[: 2 * _LONGEST]).casefold())
    return "".join(filter(str.isalnum, plain))


@lru_cache(maxsize=4096)
def _rank(text: str, meaning: str) -> int | None:
    ranks, word = _RANKS[meaning], folded(text)
    if word in _NEVER_ALONE:
        return None
    stem = _PREFIX.sub("", word)
    forms = (word, stem, _SUFFIX.sub("", word), _SUFFIX.sub("", stem))
    return next((ranks[form] for form in forms if form in ranks), None)


def means(text: str, meaning: str) -> bool:
    """Whether a heading is one of the usual words for `meaning`, a key of `_WORDS`."""
    return _rank(text[:_LONGEST], meaning) is not None


def column_of(cells: Sequence[str], meaning: str) -> int | None:
    """The index of the heading that best fits `meaning`, if any does."""
    ranked = ((_rank(cell[:_LONGEST], meaning), index) for index, cell in enumerate(cells) if cell)
    return min(((rank, i) for rank, i in ranked if rank is not None), default=(0, None))[1]
