"""Compile the kernels, in parallel. With no C compiler the same sources run interpreted."""

import os
import runpy
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

PACKAGE = Path("fuss_combinat")
KERNELS = runpy.run_path(str(PACKAGE / "_core" / "native" / "listed.py"))["KERNELS"]
CORES = os.cpu_count() or 1


def extension(kernel: str) -> Extension:
    source = PACKAGE.joinpath(*kernel.split(".")).with_suffix(".py")
    return Extension(
        f"{PACKAGE}.{kernel}", [source.as_posix()], extra_compile_args=["-O3", "-g0"], optional=True
    )


class BuildKernels(build_ext):
    """An editable install keeps each kernel that is newer than its source and every .pxd file."""

    def is_current(self, kernel: Extension) -> bool:
        built = Path(self.get_ext_filename(kernel.name))
        sources = [Path(kernel.sources[0]), *PACKAGE.rglob("*.pxd"), Path(__file__)]
        return built.exists() and all(built.stat().st_mtime > s.stat().st_mtime for s in sources)

    def run(self) -> None:
        every = self.extensions
        stale = [k for k in every if self.force or not (self.inplace and self.is_current(k))]
        translated = cythonize(stale, nthreads=CORES * (len(stale) > 1), force=True)
        for kernel, in_c in zip(stale, translated, strict=True):
            kernel.sources = in_c.sources
        self.extensions, self.parallel = stale, CORES
        super().run()
        self.extensions = every


if __name__ == "__main__":
    setup(ext_modules=list(map(extension, KERNELS)), cmdclass={"build_ext": BuildKernels})
