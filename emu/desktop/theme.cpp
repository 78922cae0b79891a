#include "emu/desktop/theme.hpp"

#include <SDL_filesystem.h>
#include <imgui_freetype.h>

#include <array>
#include <cmath>
#include <cstring>
#include <initializer_list>
#include <memory>
#include <string>
#include <vector>

#include "emu/files/io/files.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::desktop {
namespace {

constexpr std::array kFontFolders{"/usr/share/fonts/truetype/dejavu/",
                                  "/usr/share/fonts/dejavu-sans-fonts/",
                                  "/usr/share/fonts/dejavu-sans-mono-fonts/",
                                  "/usr/share/fonts/TTF/",
                                  "/System/Library/Fonts/",
                                  "C:/Windows/Fonts/"};

// Latin, Greek, Cyrillic, punctuation, arrows and geometric shapes.
constexpr std::array<ImWchar, 13> kGlyphs{0x20,   0x17F,  0x391,  0x3C9,  0x400,  0x45F, 0x2010,
                                          0x203A, 0x2190, 0x21BB, 0x25A0, 0x25CF, 0};

// The builds for Windows and the browser bring their own.
std::vector<std::string> font_folders() {
  std::vector<std::string> folders(kFontFolders.begin(), kFontFolders.end());
  if (const std::unique_ptr<char, void (*)(void*)> home{SDL_GetBasePath(), SDL_free}) {
    folders.insert(folders.begin(), std::string(home.get()) + "fonts/");
  }
  return folders;
}

void add_font(std::initializer_list<const char*> files, float pixels) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  ImFontConfig config;
  config.SizePixels = std::round(pixels);
  config.FontBuilderFlags = ImGuiFreeTypeBuilderFlags_LightHinting;
  for (const char* file : files) {
    for (const std::string& folder : font_folders()) {
      if (const std::string path = folder + file; host::file_exists(path)) {
        // Dear ImGui cannot open every path on Windows. It frees the copy.
        const host::Bytes bytes = host::read_file(path, 64 * host::kMiB);
        void* copy = std::memcpy(IM_ALLOC(bytes.size()), bytes.data(), bytes.size());
        atlas.AddFontFromMemoryTTF(copy, static_cast<int>(bytes.size()), config.SizePixels, &config,
                                   kGlyphs.data());
        return;
      }
    }
  }
  atlas.AddFontDefault(&config);
}

void set_colours(ImGuiStyle& style) {
  const auto set = [&style](std::initializer_list<ImGuiCol> parts, ImU32 value) {
    for (const ImGuiCol part : parts) {
      style.Colors[part] = ImGui::ColorConvertU32ToFloat4(value);
    }
  };
  using colour::faded;
  set({ImGuiCol_Text}, colour::kText);
  set({ImGuiCol_TextDisabled}, colour::kDim);
  set({ImGuiCol_WindowBg, ImGuiCol_MenuBarBg}, colour::kPanel);
  set({ImGuiCol_PopupBg, ImGuiCol_TableHeaderBg}, IM_COL32(28, 33, 41, 255));
  set({ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_TableBorderStrong, ImGuiCol_TableBorderLight},
      IM_COL32(48, 57, 69, 255));
  set({ImGuiCol_FrameBg}, IM_COL32(11, 14, 18, 255));
  set({ImGuiCol_Button, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive, ImGuiCol_FrameBgHovered,
       ImGuiCol_FrameBgActive},
      colour::kRaised);
  set({ImGuiCol_Header, ImGuiCol_TabActive}, faded(colour::kAccent, 0.2F));
  set({ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_TabHovered,
       ImGuiCol_TextSelectedBg},
      faded(colour::kAccent, 0.3F));
  set({ImGuiCol_ButtonActive, ImGuiCol_HeaderActive}, faded(colour::kAccent, 0.45F));
  set({ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive, ImGuiCol_PlotLines}, colour::kAccent);
  set({ImGuiCol_SliderGrab, ImGuiCol_PlotHistogram}, faded(colour::kAccent, 0.5F));
  set({ImGuiCol_Tab, ImGuiCol_ScrollbarBg}, 0);
  set({ImGuiCol_ScrollbarGrab}, IM_COL32(58, 68, 82, 255));
  set({ImGuiCol_TableRowBgAlt}, faded(colour::kText, 0.025F));
  set({ImGuiCol_ModalWindowDimBg}, faded(colour::kBackdrop, 0.2F));
}

}  // namespace

void apply_theme(float scale, float density) {
  ImGuiStyle style;
  style.WindowPadding = {8, 6};
  style.FramePadding = {7, 4};
  style.ItemSpacing = {7, 4};
  style.CellPadding = {5, 2};
  style.ScrollbarSize = 11;
  style.IndentSpacing = 16;
  style.WindowRounding = style.PopupRounding = style.ChildRounding = 5;
  style.FrameRounding = style.GrabRounding = style.TabRounding = 3;
  style.ScaleAllSizes(scale);
  set_colours(style);
  ImGui::GetStyle() = style;

  ImGuiIO& io = ImGui::GetIO();
  io.Fonts->Clear();
  io.Fonts->FontBuilderIO = ImGuiFreeType::GetBuilderForFreeType();
  io.FontGlobalScale = 1 / density;
  // In the order of Font.
  for (const float size : {15 * scale * density, 30 * scale * density}) {
    add_font({"DejaVuSans.ttf", "SFNS.ttf", "segoeui.ttf"}, size);
    add_font({"DejaVuSansMono.ttf", "Menlo.ttc", "consola.ttf"}, size);
    add_font({"DejaVuSans-Bold.ttf", "SFNS.ttf", "segoeuib.ttf"}, size * 1.35F);
  }
}

UseFont::UseFont(Font font) {
  ImGui::PushFont(ImGui::GetIO().Fonts->Fonts[static_cast<int>(font)]);
}

UseFont::~UseFont() { ImGui::PopFont(); }

}  // namespace forthrex::desktop
