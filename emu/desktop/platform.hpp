// Where the app is running.
#pragma once

namespace forthrex::desktop {

// In a browser the files are a disk of the page's own, and the app never quits.
#ifdef __EMSCRIPTEN__
inline constexpr bool kInBrowser = true;
#else
inline constexpr bool kInBrowser = false;
#endif

}  // namespace forthrex::desktop
