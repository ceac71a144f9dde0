#version 330 core

layout(location = 0) in vec2 position;
layout(location = 1) in vec2 atlasPosition;
layout(location = 2) in vec4 color;

uniform vec2 windowSize;

out vec2 inAtlas;
out vec4 tint;

void main() {
    inAtlas = atlasPosition;
    tint = color;
    gl_Position = vec4((position / windowSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
