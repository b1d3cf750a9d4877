"""The words that head columns and sheets, by their meaning. `headings` compares them.

They are written without spaces, and accents do not count. The likelier word comes first.
"""

_FROM = (
    "from tail source src start init origin orig begin u i 1 a o fromnode tails sources starts "
    "起点 始点 起始点 起始 开始 从 由 自 源 源点 出发 出发点 出发地 始发站 "
    "始发地 发站 起点站 发点 发出点 弧尾 尾 起 起點 出發 "
    "von quelle anfang ursprung startknoten anfangsknoten "  # German
    "de origine départ début depuis "  # French
    "origen desde inicio fuente salida origem fonte partida "  # Spanish, Portuguese
    "da partenza sorgente inizio "  # Italian
    "van bron oorsprong från fra källa kilde lähtö mistä "  # Dutch, Nordic
    "z od skąd początek źródło odkud zdroj honnan forrás sursă dela "  # Central European
    "из от откуда начало источник исток отправление звідки початок джерело від "
    "από αρχή πηγή kaynak başlangıç nereden "  # Greek, Turkish
    "出発 出発点 出発地 開始 始端 送り元 から 출발 출발지 출발점 시작 시작점 시점 기점 소스"
)
_TO = (
    "to head target dst dest destination end term sink tgt v j 2 b d heads targets ends "
    "destinations 终点 终止点 终止 结束 到 至 目标 目标点 目的 目的地 汇 汇点 到达 到达点 到达地 "
    "终到站 到站 终点站 收点 接收点 弧头 头 止 讫点 末点 終點 到達 "
    "nach ziel ende senke zu bis zielknoten endknoten "
    "vers arrivée fin cible puits "
    "destino hasta hacia llegada sumidero para chegada fim "
    "destinazione arrivo fine pozzo "
    "naar doel bestemming till til mål kohde mihin "
    "do dokąd koniec cel ujście kam cíl hova destinație la "
    "в до куда конец сток назначение приёмник куди кінець "
    "προς τέλος προορισμός hedef bitiş nereye varış "
    "終点 到着 到着点 到着地 終了 終端 行き先 送り先 まで 도착 도착지 "
    "도착점 끝 끝점 종점 목적지 싱크"
)
_UPPER = (
    "upper upperbound ub max maximum high hi upperlimit uppercapacity u uij 上界 上限 最大 "
    "容量上限 流量上限 obergrenze obereschranke bornesupérieure cotasuperior limitesuperior "
    "máximo massimo верхняяграница максимум 상한 최대"
)
_CAPACITY = (
    "capacity capacities cap caps capac c cij maxcapacity maximumcapacity maxflow maximumflow "
    "bandwidth throughput 容量 最大容量 能力 通过能力 通行能力 运输能力 输送能力 运力 运能 "
    "最大流量 带宽 頻寬 kapazität kapazitaet kapazitäten kap durchsatz bandbreite "
    "capacité capacités capacidad capacidades capacidade capacità portata capaciteit capacitate "
    "kapacitet kapasitet kapasiteetti przepustowość pojemność kapacita kapacitás kapasite "
    "пропускнаяспособность ёмкость вместимость пропускназдатність місткість χωρητικότητα "
    "キャパシティ 帯域 帯域幅 輸送能力 용량 최대용량 수용량 대역폭"
)

WORDS = {
    "from": _FROM,
    "to": _TO,
    "capacity": f"{_CAPACITY} {_UPPER}",
    "maximum": _UPPER,
    "lower bound": "lower lowerbound lowerbounds lb floor atleast minimum lowerlimit lowercapacity "
    "mincapacity mincap capmin minimumcapacity minflow minimumflow lij 下界 下限 容量下限 流量下限 "
    "最小容量 最小流量 至少 untergrenze untereschranke mindestfluss borneinférieure cotainferior "
    "limiteinferior limiteinferiore mínimo ondergrens dolnagranica нижняяграница "
    "минимум 하한 최소",
    "minimum": "min low lo l demand required 最小 最小值",  # a lower bound, or something else
    "cost": "cost costs unitcost unitcosts price bij 费用 单位费用 成本 单价 运价 运费 費用 kosten "
    "coût coste costo custo koszt cena kostnad стоимость цена maliyet コスト 비용",
    "flow": "flow flows f fij 流量 流 fluss flux flot flujo fluxo flusso przepływ поток "
    "フロー 유량",
    "measure": "length distance dist km time duration delay speed year date rank order x y "
    "长度 距离 里程 时间 年份 länge entfernung zeit longueur temps distancia tiempo 距離 거리",
    "drawing": "penwidth fontsize arrowsize minlen len labeldistance labelangle labelfontsize "
    "pos lp width size thickness networkxkey",
    "weight": "weight value w weights 权 权重 权值 值 gewicht poids peso waga вес 重み 가중치",
    "label": "label label2 label3 text xlabel 标签",
    "serial": "id key index number no nr num suid 序号 编号 nummer numéro номер 番号 번호",
    "direction": "type direction 类型 方向",
    "directed": "directed isdirect isdirected oneway 有向 单向",
    "two-way": "twoway undirected bidirectional bothways 双向 无向 是否双向",
    "initial flow": "initialflow 初始流 初始流量",
    "back flow": "backflow 反向初始流",
    "label at": "labelat 标注位置",
    "node": "node nodes vertex name id place 结点 节点 顶点 名称 位置",
    "edge": "edge arc link 边 弧 线路 kante bogen arête arista arco aresta дуга ребро 辺 枝 간선",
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
    "symbol": "symbol abbreviation 简称 符号",
    "chain": "chain 增流链 增广链",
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
