// SDL's sound calls these, and Emscripten adds them by itself only for its own copy of SDL.
DEFAULT_LIBRARY_FUNCS_TO_INCLUDE.push('$autoResumeAudioContext', '$dynCall');
