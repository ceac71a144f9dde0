#pragma once

#include <cstdint>
#include <type_traits>

// Chooses among the forms of a kernel that Highway has compiled. Its own way of doing that needs its shared library,
// which spends milliseconds on timing the clock whenever a program starts.

namespace rastrum {

/// Each includes those before it. `Baseline` is what the compiler may assume anyway, such as NEON on 64-bit Arm.
enum class InstructionSet : std::uint8_t { Baseline, Sse4, Avx2, Avx512 };

InstructionSet bestInstructionSet();

/// The best one, unless a test has set a lesser.
extern InstructionSet instructionSetInUse;

/// A form that was not compiled is null.
template <class Kernel>
Kernel* formInUse(Kernel* baseline, std::type_identity_t<Kernel*> sse4, std::type_identity_t<Kernel*> avx2,
                  std::type_identity_t<Kernel*> avx512) {
    if (instructionSetInUse >= InstructionSet::Avx512 && avx512 != nullptr) return avx512;
    if (instructionSetInUse >= InstructionSet::Avx2 && avx2 != nullptr) return avx2;
    return instructionSetInUse >= InstructionSet::Sse4 && sse4 != nullptr ? sse4 : baseline;
}

} // namespace rastrum

#define RASTRUM_DISPATCH(kernel)                                                                                       \
    formInUse(&HWY_STATIC_DISPATCH(kernel), HWY_CHOOSE_SSE4(kernel), HWY_CHOOSE_AVX2(kernel),                          \
              HWY_CHOOSE_AVX3_DL(kernel))
