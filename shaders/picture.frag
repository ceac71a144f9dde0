#version 330 core

// Shows the engine's pixels as they are: no filtering, a checkerboard behind alpha, and a grid between them.

uniform sampler2D tile;
uniform vec2 tileCorner; // in window pixels, from the top left
uniform float windowHeight;
uniform float zoom; // at least 1
uniform float checkerSize;
uniform float gridStrength;
uniform float fade; // towards white, for what is drawn on top to stand out
uniform float opacity;

out vec4 shown;

vec3 onBackdrop(vec2 position, vec3 backdrop) {
    vec4 pixel = texelFetch(tile, clamp(ivec2(floor(position)), ivec2(0), textureSize(tile, 0) - 1), 0);
    return mix(backdrop, pixel.rgb, pixel.a);
}

void main() {
    vec2 inTile = vec2(gl_FragCoord.x, windowHeight - gl_FragCoord.y) - tileCorner;
    vec2 checker = floor(gl_FragCoord.xy / checkerSize);
    vec3 backdrop = vec3(mod(checker.x + checker.y, 2.0) < 1.0 ? 1.0 : 0.86);
    vec3 color = mix(onBackdrop(inTile / zoom, backdrop), vec3(1.0), fade);

    vec2 inPixel = mod(inTile, zoom);
    if (min(inPixel.x, inPixel.y) < 1.0) {
        color = mix(color, vec3(dot(color, vec3(0.3, 0.59, 0.11)) > 0.4 ? 0.0 : 1.0), gridStrength);
    }
    shown = vec4(color, opacity);
}
