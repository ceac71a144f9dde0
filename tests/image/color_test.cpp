#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("rule 6: source-over, rounded") {
    Random random(45);
    for (int i = 0; i < 100'000; ++i) {
        const Color top = random.color();
        const Color bottom = random.color();
        if (top.a == 0) continue;
        const double behind = bottom.a * (1 - top.a / 255.0);
        REQUIRE(std::abs(over(top, bottom).a - (top.a + behind)) <= 0.5001);
        REQUIRE(std::abs(over(top, bottom).g - (top.g * top.a + bottom.g * behind) / (top.a + behind)) <= 0.5001);
    }
}

} // namespace
} // namespace rastrum::test
