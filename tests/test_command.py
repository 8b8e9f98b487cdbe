"""The command, run as a user runs it."""

import subprocess

import pytest

import fuss_combinat
from tests.helpers import python_command

MAIN = "import sys; from fuss_combinat._command import main; sys.exit(main())"


def command(*arguments, data=b""):
    result = subprocess.run(
        **python_command("-c", MAIN, *arguments), input=data, capture_output=True
    )
    return result.returncode, result.stdout.decode(), result.stderr.decode()


def test_the_worked_inversion():
    status, output, errors = command("SWWWSWWWWSWWWWWW")
    assert (status, errors) == (0, "")
    assert "2   7* 12*" in output
    assert "Walk: 1 7 5 12 10 16 15 14 13 11 9 8 6 4 3 2\n" in output
    assert "Preimage: SWSWSWWWWWWWWWWW\n" in output


def test_off_the_fuss_case():
    status, output, _ = command("SSWSSWSWWWWW")
    assert status == 0
    assert "Preimage: SSWSWWSWWSWW\narea 3, dinv 8" in output
    assert "Tableau" not in output


@pytest.mark.parametrize(
    ("arguments", "data"),
    [
        (["s", "s", "w^3"], b""),
        ([], b"SSWWW"),
        (["-"], b"\xef\xbb\xbf[1, 1, 0, 0, 0]\r\n"),
        ([], "NNEEE\r\n".encode("utf-16")),
    ],
)
def test_ways_to_give_the_word(arguments, data):
    assert command(*arguments, data=data) == command("SSWWW")


@pytest.mark.parametrize(
    ("arguments", "data", "message"),
    [
        (["SWWSW"], b"", "step 3 goes below"),
        (["SW\nx"], b"", "'x' at character 4"),
        (["SW^{99999999999}"], b"", "the limit is"),
        (["--wrong"], b"", "see --help"),
        ([], b"", "at least one north step"),
        ([], b"S\xa0W", "byte 2"),
    ],
)
def test_bad_input_gets_one_line(arguments, data, message):
    status, output, errors = command(*arguments, data=data)
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert message in errors


def test_help_and_version():
    assert command("--version") == (0, f"fuss-combinat {fuss_combinat.__version__}\n", "")
    assert "standard input" in " ".join(command("--help")[1].split())


@pytest.mark.large
def test_a_long_preimage_is_printed_whole():
    _, output, _ = command("S^{100000} W^{100001}")
    assert f"Preimage: {'SW' * 100000}W\n" in output
    assert len(output) < 204000


def test_a_reader_that_leaves_gets_no_traceback():
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen(**python_command("-c", MAIN), **pipes) as process:
        process.stdout.close()
        process.stdin.write(b"SW")
        process.stdin.close()
        assert process.stderr.read() == b""
