#pragma once

#include "engine/scene/scene.hpp"
#include "engine/text/lettering.hpp"

#include <functional>
#include <map>

namespace rastrum {

/// They stay apart when printed in grey.
namespace printed {
constexpr Color text{29, 33, 41};
constexpr Color faint{110, 118, 132};
constexpr Color grid{220, 223, 229};
constexpr Color pixel{186, 208, 240};
constexpr Color current{250, 200, 130};
constexpr Color focus{199, 85, 0};
constexpr Color blue{31, 98, 200};
constexpr Color green{8, 135, 104};
constexpr Color purple{160, 45, 150};
} // namespace printed

struct FigurePen {
    Color color = printed::text;
    double width = 1;
    bool dashed = false;
};

struct FigureType {
    double size = 13;
    Color color = printed::text;
    Align align = Align::Left;
};

/// A scene that is being put together as a figure. Each shape's id is its `name`, numbered from the second on.
class Sheet {
public:
    void stroke(const char* name, Shape shape, const FigurePen& pen);
    void fill(const char* name, Shape shape, Color color);
    void dot(const char* name, Point at, double radius, Color color);
    /// `at` is halfway up the digits.
    void write(const char* name, Point at, const std::string& words, const FigureType& type = {});
    /// Makes a group of what `draw` adds.
    void group(const char* name, const std::function<void()>& draw);

    double widthOf(const std::string& words, double size);
    std::vector<std::string> wrapped(std::string_view words, double size, double width);

    /// Fails if a text could not be set.
    Result<Scene> finish(Pixel size);

private:
    std::string idFor(const char* name);
    void add(const char* name, Shape shape, Style style);

    Scene scene_;
    std::map<std::string, int> uses_;
    /// Those that are in no group yet.
    std::vector<Key> loose_;
    MaybeFailure failure_;
};

} // namespace rastrum
