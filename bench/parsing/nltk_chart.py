"""Prints 1 or 0 for each line of input: whether NLTK's chart parser accepts it."""

import sys

import nltk


def accepts(parser: nltk.ChartParser, words: list[str]) -> bool:
    try:
        chart = parser.chart_parse(words)
    except ValueError:  # an unknown word
        return False
    start = parser.grammar().start()
    return any(chart.select(start=0, end=len(words), lhs=start, is_complete=True))


def main(path: str) -> None:
    with open(path, encoding="latin-1") as source:
        parser = nltk.parse.LeftCornerChartParser(nltk.CFG.fromstring(source.read()))
    for line in sys.stdin:
        print(int(accepts(parser, line.split())))


main(sys.argv[1])
