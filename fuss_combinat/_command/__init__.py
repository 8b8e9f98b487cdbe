r"""
The command ``fuss-combinat``. ``main`` has its options and output, and ``rows`` reads its tables.

EXAMPLES::

    >>> from fuss_combinat._command.main import main
    >>> main(["--table", "SW"])
    word,m,n,area,dinv,bounce,sweep,preimage
    SW,1,1,0,0,0,SW,SW
    0
"""
