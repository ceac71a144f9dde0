#include "engine/exercises/worksheet.hpp"

#include <fmt/core.h>

namespace rastrum {

int Worksheet::between(int least, int most) {
    return least + static_cast<int>(random_() % static_cast<std::uint64_t>(most - least + 1));
}

Pixel Worksheet::within(const Region& region) {
    return {between(region.left, region.right - 1), between(region.top, region.bottom - 1)};
}

void Worksheet::add(const std::string& name, Pixel canvas, const std::string& draw,
                    const std::vector<std::string>& changes) {
    // Some programs keep their pen from one canvas to the next and some do not, so each picture sets it.
    script_.text += fmt::format("resetCanvas {} {}\nsetColor {}\n", canvas.x, canvas.y, color);
    const auto addCommand = [&](std::string_view command) {
        const std::size_t space = command.find(' ');
        script_.text += fmt::format("{} {}{}\n", command.substr(0, space), name, command.substr(space));
    };
    addCommand(draw);
    std::ranges::for_each(changes, addCommand);
    script_.text += fmt::format("saveCanvas {}\n", name);
    ++script_.pictures;
}

std::string commandWith(std::string_view command, const std::vector<Pixel>& points, std::string_view last) {
    std::string text(command);
    for (const Pixel p : points) text += fmt::format(" {} {}", p.x, p.y);
    return last.empty() ? text : fmt::format("{} {}", text, last);
}

std::string variantOf(std::string_view name, int number) { return fmt::format("{}_{:c}", name, 'a' + number); }

std::vector<ExerciseScript> makeExercises(std::uint64_t seed) {
    std::vector<ExerciseScript> scripts;
    const auto write = [&](const char* fileName, void (*addAll)(Worksheet&)) {
        Worksheet sheet(fileName, seed);
        addAll(sheet);
        scripts.push_back(sheet.take());
    };
    write("lines.txt", addLineExercises);
    write("polygons.txt", addPolygonExercises);
    write("ellipses.txt", addEllipseExercises);
    write("curves.txt", addCurveExercises);
    write("transforms.txt", addTransformExercises);
    write("clips.txt", addClipExercises);
    return scripts;
}

} // namespace rastrum
