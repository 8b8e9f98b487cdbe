r"""
``python -m fuss_combinat`` runs the command.

EXAMPLES::

    >>> main(["--table", "SW"])
    word,m,n,area,dinv,bounce,sweep,preimage
    SW,1,1,0,0,0,SW,SW
    0
"""

import sys

from fuss_combinat._command.main import main

if __name__ == "__main__":
    sys.exit(main())
