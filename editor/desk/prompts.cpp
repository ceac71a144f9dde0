#include "editor/desk/prompts.hpp"

#include "editor/document/notice.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {

void tell(Prompts& prompts, std::string title, std::string text) {
    prompts.questions.push_back({std::move(title), asSentence(std::move(text)), {{tr("OK")}}});
}

void answer(Prompts& prompts, std::size_t choice) {
    const Completion run = prompts.questions.front().choices[choice].run;
    prompts.questions.pop_front();
    if (run) run();
}

} // namespace rastrum::editor
