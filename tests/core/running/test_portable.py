"""What was typed at a prompt reaches the workers, and comes back as itself."""

import pytest

from tests.helpers import run_python

POOLS = {
    **{
        method: f"ProcessPoolExecutor(2, get_context('{method}'))"
        for method in ("fork", "spawn", "forkserver")
    },
    "threads": "ThreadPoolExecutor(2)",
    "dask": "Client(n_workers=1, host='127.0.0.1', dashboard_address='127.0.0.1:0').get_executor()",
}
START = """
        from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
        from multiprocessing import get_context
        def Client(**options):
            import distributed
            return distributed.Client(**options)
        P, pool = RationalDyckPaths(7, 5), {}
"""


@pytest.mark.parametrize("pool", POOLS)
def test_values_of_classes_from_the_prompt(pool):
    code = """
        import collections, dataclasses, enum, functools
        Pair = collections.namedtuple("Pair", "area dinv")
        Parity = enum.Enum("Parity", "EVEN ODD")
        @dataclasses.dataclass(frozen=True)
        class Box:
            area: int
            def scaled(self):
                return factor * self.area
        factor = 1
        def statistic(D):
            return Pair(D.area(), D.dinv()), Parity(1 + D.area() % 2), Box(D.area())
        counts = P.distribution(statistic, executor=pool)
        print(counts == P.distribution(statistic))
        print({tuple(map(type, value)) for (value,) in counts} == {(Pair, Parity, Box)})
        factor = 5
        print(Box(1).scaled())
        @functools.cache
        def fibonacci(k):
            return k if k < 2 else fibonacci(k - 1) + fibonacci(k - 2)
        class Lazy:
            @functools.cached_property
            def one(self):
                return 1
        cached = lambda D: fibonacci(90 + D.area()) + Lazy().one
        print(P.distribution(cached, executor=pool) == P.distribution(cached))
    """
    assert run_python(START.format(POOLS[pool]) + code).split() == ["True", "True", "5", "True"]


@pytest.mark.sage
@pytest.mark.parametrize("pool", ["spawn", "dask"])
def test_a_lambda_from_the_sage_prompt(pool):
    code = """
        from sage.all__sagemath_combinat import *
        from sage.repl.preparse import preparse
        @cached_function
        def helper(k):
            return k and helper(k - 1) + 1
        statistic = eval(preparse("lambda D: helper(D.area()) % 2"))
        print(P.distribution(statistic, executor=pool) == P.distribution(statistic))
        print(P.find(eval(preparse("lambda D: D.area() == 3/1")), executor=pool).area())
    """
    assert run_python(START.format(POOLS[pool]) + code).split() == ["True", "3"]


@pytest.mark.sage
@pytest.mark.parametrize("pool", ["threads", "spawn", "dask"])
@pytest.mark.parametrize("statistic", ["'to_sage'", "lambda D: D.to_sage().height()"])
def test_a_statistic_that_starts_sage(pool, statistic):
    code = f"print(P.distribution({statistic}, executor=pool) == P.distribution({statistic}))"
    assert run_python(f"{START.format(POOLS[pool])}        {code}") == "True"
