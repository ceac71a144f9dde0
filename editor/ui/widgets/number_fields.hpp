#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

struct NumberRule {
    double least = -limits::coordinate;
    double most = limits::coordinate;
    /// What follows the number where it is shown, such as " px".
    std::string_view unit = {};
    bool isWhole = false;
    /// A drag moves in multiples of this.
    double step = 1;
};

/// What is typed, if it is a number or a sum that keeps to the rule.
Result<double> numberFrom(std::string_view typed, const NumberRule& rule);

/// Dragged sideways, or clicked and typed into. Says whether the user has set the value.
bool numberField(Ui& ui, const char* id, double& value, const NumberRule& rule);
bool numberField(Ui& ui, const char* id, int& value, NumberRule rule);
bool pointField(Ui& ui, const char* id, Point& point, float width, const NumberRule& rule = {},
                std::array<const char*, 2> names = {"x", "y"});

/// The values that a slider's bar covers.
struct SliderRange {
    double least = 0;
    double most = 1;
    bool isLogarithmic = false;
};

/// A bar, and beside it a field for any value that keeps to the rule.
bool sliderField(Ui& ui, const char* id, double& value, const SliderRange& range, const NumberRule& rule);

/// A bar with a knob. Gives the share of it that is asked for, when the pointer presses or moves on it.
std::optional<double> scrubBar(Ui& ui, double share, float width);

} // namespace rastrum::editor
