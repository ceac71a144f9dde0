#include "editor/platform/renderer.hpp"

#include "editor/base/resources.hpp"
#include "engine/language/translate.hpp"

#include <glad/gl.h>

#include <stdexcept>
#include <string>

namespace rastrum::editor {
namespace {

GLuint buildProgram(const std::string& name) {
    const GLuint program = glCreateProgram();
    for (const auto& [kind, extension] :
         {std::pair<GLenum, const char*>{GL_VERTEX_SHADER, ".vert"}, {GL_FRAGMENT_SHADER, ".frag"}}) {
        const std::string source(resource(name + extension));
        const char* const text = source.c_str();
        const GLuint shader = glCreateShader(kind);
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) throw std::runtime_error(tr("this OpenGL driver cannot build the {} shader", name));
    return program;
}

/// OpenGL takes an offset into a buffer in the place of a pointer.
const void* asPointer(std::size_t offset) { return std::bit_cast<const void*>(offset); }

void describeAttribute(GLuint index, GLint size, GLenum type, std::size_t offset) {
    glEnableVertexAttribArray(index);
    glVertexAttribPointer(index, size, type, type == GL_UNSIGNED_BYTE ? GL_TRUE : GL_FALSE, sizeof(ImDrawVert),
                          asPointer(offset));
}

void scissor(const Region& region, int windowHeight) {
    glScissor(region.left, windowHeight - region.bottom, region.width(), region.height());
}

/// Marks a draw command as one of our pictures; it is never called.
void pictureMarker(const ImDrawList* /*list*/, const ImDrawCmd* /*command*/) {}

} // namespace

Renderer::Renderer() : interfaceProgram_(buildProgram("interface")), pictureProgram_(buildProgram("picture")) {
    GLuint vertexArray = 0;
    std::array<GLuint, 2> buffers{};
    glGenVertexArrays(1, &vertexArray);
    glBindVertexArray(vertexArray);
    glGenBuffers(2, buffers.data());
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    describeAttribute(0, 2, GL_FLOAT, offsetof(ImDrawVert, pos));
    describeAttribute(1, 2, GL_FLOAT, offsetof(ImDrawVert, uv));
    describeAttribute(2, 4, GL_UNSIGNED_BYTE, offsetof(ImDrawVert, col));
    glGenTextures(1, &atlas_);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
}

void Renderer::uploadFontAtlas() const {
    unsigned char* pixels = nullptr;
    int width = 0;
    int height = 0;
    ImGui::GetIO().Fonts->GetTexDataAsAlpha8(&pixels, &width, &height);
    glBindTexture(GL_TEXTURE_2D, atlas_);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, width, height, 0, GL_RED, GL_UNSIGNED_BYTE, pixels);
}

void Renderer::addPicture(ImDrawList& list, const PictureTexture& texture, const PictureLook& look) {
    pictures_.push_back({&texture, look});
    list.AddCallback(pictureMarker, &pictures_.back());
}

void Renderer::useInterfaceProgram() const {
    glUseProgram(interfaceProgram_);
    glBindTexture(GL_TEXTURE_2D, atlas_);
}

void Renderer::drawPicture(const QueuedPicture& picture, const Region& clip, int windowHeight) const {
    const PictureLook& look = picture.look;
    const auto set = [this](const char* name, double value) {
        glUniform1f(glGetUniformLocation(pictureProgram_, name), static_cast<float>(value));
    };
    glUseProgram(pictureProgram_);
    set("windowHeight", windowHeight);
    set("zoom", look.zoom);
    set("checkerSize", look.checkerSize);
    set("gridStrength", look.gridStrength);
    set("fade", look.fade);
    set("opacity", look.opacity);
    for (const PictureTexture::Tile& tile : picture.texture->tiles()) {
        const Point corner = look.corner + centreOf({tile.region.left, tile.region.top}) * look.zoom;
        const Pixel low = nearestPixel(corner);
        const Pixel high = nearestPixel(look.corner + centreOf({tile.region.right, tile.region.bottom}) * look.zoom);
        const Region area = intersect(clip, {low.x, low.y, high.x, high.y});
        if (area.empty()) continue;
        scissor(area, windowHeight);
        glUniform2f(glGetUniformLocation(pictureProgram_, "tileCorner"), static_cast<float>(corner.x),
                    static_cast<float>(corner.y));
        glBindTexture(GL_TEXTURE_2D, tile.texture);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    useInterfaceProgram();
}

void Renderer::draw(const ImDrawData& data) {
    const auto height = static_cast<int>(data.DisplaySize.y);
    glViewport(0, 0, static_cast<int>(data.DisplaySize.x), height);
    glDisable(GL_SCISSOR_TEST);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    useInterfaceProgram();
    glUniform2f(glGetUniformLocation(interfaceProgram_, "windowSize"), data.DisplaySize.x, data.DisplaySize.y);
    for (int i = 0; i < data.CmdListsCount; ++i) {
        const ImDrawList& list = *data.CmdLists[i];
        glBufferData(GL_ARRAY_BUFFER, list.VtxBuffer.size_in_bytes(), list.VtxBuffer.Data, GL_STREAM_DRAW);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, list.IdxBuffer.size_in_bytes(), list.IdxBuffer.Data, GL_STREAM_DRAW);
        for (const ImDrawCmd& command : list.CmdBuffer) {
            const ImVec4 box = command.ClipRect;
            const Region clip{static_cast<int>(box.x), static_cast<int>(box.y), static_cast<int>(box.z),
                              static_cast<int>(box.w)};
            if (clip.empty()) continue;
            if (command.UserCallback != nullptr) {
                drawPicture(*static_cast<const QueuedPicture*>(command.UserCallbackData), clip, height);
                continue;
            }
            scissor(clip, height);
            glDrawElementsBaseVertex(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount),
                                     sizeof(ImDrawIdx) == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
                                     asPointer(command.IdxOffset * sizeof(ImDrawIdx)),
                                     static_cast<GLint>(command.VtxOffset));
        }
    }
    pictures_.clear();
}

} // namespace rastrum::editor
