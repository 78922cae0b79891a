// The GLSL of the tube renderer. Light is linear until the last line of kComposeFragment.
#pragma once

namespace forthrex::vector_display::gl::shaders {

// One instance is one stroke: a rectangle around it that is wide enough for the spot's skirt.
inline constexpr const char* kStrokeVertex = R"(
layout(location = 0) in vec4 ends;
layout(location = 1) in vec3 light;
uniform vec2 half_size;
uniform float spot, gain;
out vec2 place;
flat out vec2 length_and_sigma;
flat out vec3 colour;
void main() {
  vec2 from = ends.xy * half_size, to = ends.zw * half_size;
  float span = distance(from, to);
  vec2 along = span > 0.001 ? (to - from) / span : vec2(1, 0);
  // A brighter beam is a wider one.
  float sigma = spot * (0.85 + 0.2 * sqrt(min(max(light.r, max(light.g, light.b)), 6.0)));
  float reach = 3.6 * sigma;
  place = vec2((gl_VertexID & 1) == 0 ? -reach : span + reach, gl_VertexID < 2 ? -reach : reach);
  length_and_sigma = vec2(span, sigma);
  colour = light * gain;
  vec2 corner = from + along * place.x + vec2(-along.y, along.x) * place.y;
  gl_Position = vec4(corner / half_size, 0, 1);
})";

inline constexpr const char* kStrokeFragment = R"(
in vec2 place;
flat in vec2 length_and_sigma;
flat in vec3 colour;
out vec4 result;
void main() {
  vec2 away = vec2(place.x - clamp(place.x, 0.0, length_and_sigma.x), place.y) / length_and_sigma.y;
  result = vec4(colour * max(exp(-0.5 * dot(away, away)) - 0.002, 0.0), 1);
})";

inline constexpr const char* kWholeSurfaceVertex = R"(
out vec2 uv;
void main() {
  uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(uv * 2.0 - 1.0, 0, 1);
})";

// Averages the texels under one texel of a smaller surface.
inline constexpr const char* kShrinkFragment = R"(
in vec2 uv;
uniform sampler2D source;
uniform vec2 stride;
out vec4 result;
void main() {
  vec2 other = vec2(stride.x, -stride.y);
  result = 0.25 * (texture(source, uv + stride) + texture(source, uv - stride) +
                   texture(source, uv + other) + texture(source, uv - other));
})";

// Nine taps of a Gaussian along one axis, in five filtered reads.
inline constexpr const char* kBlurFragment = R"(
in vec2 uv;
uniform sampler2D source;
uniform vec2 stride;
out vec4 result;
void main() {
  result = 0.2270 * texture(source, uv) +
           0.3162 * (texture(source, uv + 1.3846 * stride) + texture(source, uv - 1.3846 * stride)) +
           0.0703 * (texture(source, uv + 3.2308 * stride) + texture(source, uv - 3.2308 * stride));
})";

inline constexpr const char* kComposeFragment = R"(
in vec2 uv;
uniform sampler2D lines, near_glow, far_glow, overlay;
uniform float glow, overlay_strength;
out vec4 result;
void main() {
  const vec3 phosphor = vec3(0.80, 0.92, 1.0), halo = vec3(0.45, 0.70, 1.0);
  vec3 light = 2.2 * phosphor * texture(lines, uv).rgb +
               glow * halo * (0.45 * texture(near_glow, uv).rgb + 0.25 * texture(far_glow, uv).rgb);
  // The unlit tube reflects a little of the room, less towards its curved rim.
  vec2 centred = uv * 2.0 - 1.0;
  vec2 rim = 1.0 - centred * centred * centred * centred;
  light += vec3(0.0018, 0.0023, 0.0029) * (0.25 + 0.75 * rim.x * rim.y);
  if (overlay_strength > 0.0) {
    // The sheet filters the beam where it is clear, hides it where it is printed solid, and is
    // itself lit by the room.
    vec4 sheet = texture(overlay, vec2(uv.x, 1.0 - uv.y));
    vec3 dye = pow(sheet.rgb, vec3(2.2));
    vec3 hue = dye / max(max(dye.r, max(dye.g, dye.b)), 0.02);
    // overlay_texels.hpp says what the alpha holds.
    float density = min(4.0 * sheet.a, 1.0), solid = max(sheet.a - 0.25, 0.0) / 0.75;
    vec3 passed = mix(vec3(1), hue, min(density * 3.5, 0.94)) * (1.0 - 0.7 * solid);
    // Print gives back a share of the room's light, and white ink nearly all. The logarithm undoes
    // the last line of this shader, so that the inks keep their colours.
    float white = min(dye.r, min(dye.g, dye.b));
    vec3 ink = -log(1.0 - dye * mix(0.34, 0.86, white));
    vec3 through = light * passed + mix(dye * density * 0.07, ink, solid);
    light = mix(light, through, overlay_strength);
  }
  // Half a level of noise keeps the dark gradients free of bands.
  float noise = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.06711, 0.00584)))) - 0.5;
  result = vec4(pow(1.0 - exp(-light), vec3(1.0 / 2.2)) + noise / 255.0, 1);
})";

}  // namespace forthrex::vector_display::gl::shaders
