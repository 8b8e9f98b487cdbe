from fuss_combinat._core.native.memory cimport vectorised

cdef vectorised _add_rows(
    long long* terms,
    long long* starts,
    long long target,
    long long source,
    long long low,
    long long high,
    long long degree,
    long long margin,
    long long flip,
    long long modulus,
) noexcept nogil
