#include "engine/rastrum.hpp"

int main() {
    using namespace rastrum;
    Scene scene = runScript("resetCanvas 64 64\ndrawCircle ring 32 32 20").scene;
    if (!scene.add({"slash", Line{{4, 60}, {60, 4}}, {.color = {200, 0, 0}, .width = 3}})) return 1;
    if (render(scene).at(32, 32) != Color{200, 0, 0}) return 1;
    return exportFile(scene, "sign.png") ? 0 : 1;
}
