#include "engine/cli/terminal.hpp"

#include "engine/render/render.hpp"

#include <fmt/core.h>

namespace rastrum::cli {

bool wantsColor(std::FILE* stream) { return isTerminal(stream) && std::getenv("NO_COLOR") == nullptr; }

Status complain(const Failure& failure) {
    print(stderr, fmt::format("rastrum: error: {}\n", failure.message));
    return Status::Trouble;
}

std::function<void(const Diagnostic&)> diagnosticPrinter(std::string fileName) {
    return [name = std::move(fileName)](const Diagnostic& diagnostic) {
        print(stderr, formatDiagnostic(diagnostic, name, wantsColor(stderr)));
    };
}

void showInTerminal(const Scene& scene) {
    if (!isTerminal(stdout)) return;
    Pixel size = terminalSize().value_or(Pixel());
    if (size.x == 0 || size.y < 4) size = {80, 24};
    const Image small = thumbnail(render(scene), size.x, 2 * (size.y - 2), scene.canvas().background);
    const auto ink = [&](int layer, int x, int y) {
        if (y == small.height) return fmt::format("\x1b[{}9m", layer);
        const Color c = over(small.at(x, y), white);
        return fmt::format("\x1b[{}8;2;{};{};{}m", layer, c.r, c.g, c.b);
    };
    std::string text;
    for (int y = 0; y < small.height; y += 2) {
        for (int x = 0; x < small.width; ++x) text += ink(3, x, y) + ink(4, x, y + 1) + "▀";
        text += "\x1b[0m\n";
    }
    print(stdout, text);
    static_cast<void>(std::fflush(stdout));
}

} // namespace rastrum::cli
