// OpenGL 3.3, or in a browser WebGL 2, which has all that the renderer uses.
#pragma once

#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#else
#include <glad/gl.h>
#endif

namespace forthrex::vector_display::gl {

// What comes before the text of each shader.
#ifdef __EMSCRIPTEN__
inline constexpr const char* kShaderHeading = "#version 300 es\nprecision highp float;\n";
#else
inline constexpr const char* kShaderHeading = "#version 330 core\n";
#endif

}  // namespace forthrex::vector_display::gl
