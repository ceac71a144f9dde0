#include "editor/ui/widgets/shown_picture.hpp"

#include "engine/image/reduce.hpp"

namespace rastrum::editor {

void ShownPicture::draw(Ui& ui, const Image& image, Region changed, PictureLook look) {
    const auto side = [&](int whole) { return std::max(1, nearestWhole(whole * look.zoom)); };
    const Region wanted = look.zoom < 1 ? Region{0, 0, side(image.width), side(image.height)} : Region();
    if (std::exchange(whole_, image.region()) != image.region() || small_.region() != wanted) {
        small_ = filledImage(wanted.width(), wanted.height(), white);
        changed = whole_;
    }
    if (wanted.empty()) texture_.upload(image, changed);
    else texture_.upload(small_, reduceAgain(image, changed, small_));
    look.zoom = std::max(look.zoom, 1.0);
    ui.renderer.addPicture(*ImGui::GetWindowDrawList(), texture_, look);
}

void ShownPicture::drawAgain(Ui& ui, const PictureLook& look) const {
    ui.renderer.addPicture(*ImGui::GetWindowDrawList(), texture_, look);
}

} // namespace rastrum::editor
