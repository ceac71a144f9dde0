#include "engine/support/dispatch.hpp"

namespace rastrum {

InstructionSet bestInstructionSet() {
#ifdef __x86_64__
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("sse4.2")) return InstructionSet::Baseline;
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2") || !__builtin_cpu_supports("fma"))
        return InstructionSet::Sse4;
    // The later AVX-512, from Ice Lake and Zen 4 on, which can count the bits of each byte.
    const bool avx512 = __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw") &&
                        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vbmi2") &&
                        __builtin_cpu_supports("avx512bitalg") && __builtin_cpu_supports("avx512vpopcntdq");
    return avx512 ? InstructionSet::Avx512 : InstructionSet::Avx2;
#else
    return InstructionSet::Baseline;
#endif
}

InstructionSet instructionSetInUse = bestInstructionSet();

} // namespace rastrum
