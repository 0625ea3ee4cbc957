"""Prints scipy_values.json: tables of heights, and SciPy's statistics of them. Needs `pip install scipy`."""
import itertools
import json

import numpy as np
import scipy
from scipy import stats


def result(test):
    return [float(test.statistic), float(test.pvalue)]


def case(name, table):
    columns, (rows, count) = table.T, table.shape
    wins = (table == table.min(axis=1, keepdims=True)).sum(axis=0)
    freedom = count * (rows - 1)
    error = np.sqrt(2 * columns.var(axis=1, ddof=1).mean() / rows)
    pairs = []
    for a, b in itertools.combinations(columns, 2):
        t = (a.mean() - b.mean()) / error
        pairs.append({"student": result(stats.ttest_ind(a, b)), "wilcoxon": result(stats.wilcoxon(a, b)),
                      "lsd": [t, 2 * stats.t.sf(abs(t), freedom)]})
    chances = sorted(pair["wilcoxon"][1] for pair in pairs)
    for pair in pairs:  # SciPy has no Holm correction; this is its definition.
        pair["holm"] = min(1, max(p * (len(chances) - i) for i, p in enumerate(chances) if p <= pair["wilcoxon"][1]))
    return {"name": name, "table": table.tolist(), "pairs": pairs, "wins": wins.tolist(),
            "anova": result(stats.f_oneway(*columns)), "wins_test": result(stats.chisquare(wins)),
            "friedman": result(stats.friedmanchisquare(*columns)) if count > 2 else [],
            "lsd": stats.t.ppf(0.975, freedom) * error, "ranks": stats.rankdata(table, axis=1).mean(axis=0).tolist(),
            "spreads": [[c.mean(), c.std(ddof=1), *np.percentile(c, [25, 50, 75])] for c in columns]}


random = np.random.default_rng(1)


def drawn(rows, shifts, spread):
    return 100 + random.integers(0, spread, (rows, 1)) + random.integers(0, spread, (rows, len(shifts))) + shifts


cases = [
    case("no ties, exact", drawn(20, [0, 20_000, 60_000], 100_000)),
    case("no ties, at the most rows for exact", drawn(50, [0, 10_000], 100_000)),
    case("no ties, normal", drawn(51, [0, 10_000], 100_000)),
    case("ties and zeros, exact", drawn(13, [0, 1, 2], 4)),
    case("ties and zeros, normal", drawn(14, [0, 0, 1, 3], 4)),
    case("many ties", drawn(80, [0, 0, 0, 1, 1], 3)),
    case("three rows", drawn(3, [0, 2, 5], 6)),
]
print(f'{{"scipy": "{scipy.__version__}", "cases": [\n' + ",\n".join(json.dumps(each) for each in cases) + "\n]}")
