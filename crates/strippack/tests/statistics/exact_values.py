"""Prints exact_values.json: SciPy's Friedman test, and its Wilcoxon test of each pair, on exact means over seeds.

searches.json is the page's first study, and `strippack study searches.json` made its results. Needs `pip install scipy`.
"""
import csv
import itertools
import json
from collections import defaultdict
from fractions import Fraction
from pathlib import Path
from statistics import mean

import scipy
from scipy import stats

ROWS = list(csv.DictReader((Path(__file__).parent / "searches.results.csv").open()))


def tests(measure):
    runs = defaultdict(lambda: defaultdict(list))
    for row in sorted(ROWS, key=lambda row: int(row["run"])):
        runs[row["configuration"]][row["instance"]].append(measure(Fraction(row["height"]), Fraction(row["lower_bound"])))
    columns = [[mean(seeds) for seeds in jobs.values()] for jobs in runs.values()]
    results = [stats.friedmanchisquare(*([float(value) for value in column] for column in columns))]
    for first, second in itertools.combinations(columns, 2):
        results.append(stats.wilcoxon([float(a - b) for a, b in zip(first, second)]))
    return [[float(result.statistic), float(result.pvalue)] for result in results]


print(json.dumps({"scipy": scipy.__version__, "gap": tests(lambda height, bound: 100 * (height - bound) / bound),
                  "height": tests(lambda height, bound: height)}))
