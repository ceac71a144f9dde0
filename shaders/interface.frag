#version 330 core

uniform sampler2D atlas;

in vec2 inAtlas;
in vec4 tint;

out vec4 shown;

void main() {
    shown = vec4(tint.rgb, tint.a * texture(atlas, inAtlas).r);
}
