#include "emu/export/image.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <set>

namespace forthrex::exporting {
namespace {

constexpr std::uint8_t kEndOfText = 0x80;
constexpr std::uint8_t kBlank = 0xFF;
constexpr std::size_t kSizeUnit = 0x1000;
constexpr std::size_t kLongestLine = 20;
constexpr std::size_t kMostLines = 3;

bool has_glyph(char c) { return c >= ' ' && c <= '_'; }
char upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }

std::string title_from_path(const std::string& path) {
  std::string name = path.substr(path.find_last_of("/\\") + 1);
  name.resize(std::min({name.rfind('.'), name.size(), kLongestLine}));
  for (char& c : name) c = has_glyph(upper(c)) && c != '_' && c != '-' ? c : ' ';
  return name;
}

std::vector<std::string> title_lines(const Compilation& last, const std::string& game) {
  std::vector<std::string> lines;
  const std::string title = last.title.value_or(title_from_path(game)) + '|';
  for (std::size_t start = 0, end = 0; start < title.size(); start = end + 1) {
    end = title.find('|', start);
    std::string line = title.substr(start, end - start);
    std::ranges::transform(line, line.begin(), upper);
    if (line.size() > kLongestLine || lines.size() == kMostLines ||
        !std::ranges::all_of(line, has_glyph)) {
      throw host::Error(game, fmt::format("CARTRIDGE-TITLE may have {} lines of {} letters, digits "
                                          "and ASCII signs, parted by |",
                                          kMostLines, kLongestLine));
    }
    // The BIOS cannot print a line of one character.
    if (!line.empty()) lines.push_back(line.size() == 1 ? line + ' ' : line);
  }
  return lines;
}

void append_cell(std::vector<std::uint8_t>& bytes, Address value) {
  bytes.push_back(static_cast<std::uint8_t>(value >> 8));
  bytes.push_back(static_cast<std::uint8_t>(value));
}

std::vector<std::uint8_t> make_header(const System& system, const Compilation& last,
                                      const std::string& game) {
  constexpr std::string_view kCopyright = "g GCE 2026\x80";
  constexpr int kHeight = 0xF8;
  std::vector<std::uint8_t> header(kCopyright.begin(), kCopyright.end());
  append_cell(header, last.cell(last.boot_record + system["b.music"]));
  const std::vector<std::string> lines = title_lines(last, game);
  int y = 0x18 + 0x0C * static_cast<int>(lines.size());
  for (const std::string& line : lines) {
    // At a width of $50 a character is about 11 units wide.
    const int length = static_cast<int>(line.size());
    append_cell(header, kHeight << 8 | 0x50);
    append_cell(header, y << 8 | (-(length + 1) * 11 / 2 & 0xFF));
    header.insert(header.end(), line.begin(), line.end());
    header.push_back(kEndOfText);
    y -= 0x18;
  }
  header.insert(header.end(), {0, kJmp});
  append_cell(header, last.cell(last.boot_record + system["b.start"]));
  return header;
}

bool in_game(Area area) {
  return area == Area::kLowRom || area == Area::kRom || area == Area::kRam;
}

// The assembler's names have only letters, digits and underscores.
std::string symbol_name(const std::string& word) {
  std::string name;
  for (const char c : word) name += std::isalnum(static_cast<unsigned char>(c)) != 0 ? c : '_';
  const bool is_register = std::string_view(" A B D X Y U S CC DP PC PCR ").find([&] {
    std::string key = ' ' + name + ' ';
    std::ranges::transform(key, key.begin(), upper);
    return key;
  }()) != std::string_view::npos;
  return is_register || std::isdigit(static_cast<unsigned char>(name[0])) != 0 ? '_' + name : name;
}

}  // namespace

Image gather_image(const System& system, const Compilation& last, const Layout& layout,
                   const std::string& game) {
  Image image;
  std::vector<std::uint8_t>& bytes = image.bytes;
  const auto put = [&](Address address, std::span<const std::uint8_t> data) {
    bytes.resize(std::max(bytes.size(), address + data.size()), kBlank);
    std::ranges::copy(data, bytes.begin() + address);
  };
  const Range runtime{system["runtime-start"], system["runtime-end"]};
  put(0, make_header(system, last, game));
  put(runtime.start, last.bytes(runtime));
  image.runtime = runtime.end;

  Address low_end = runtime.end;
  for (std::size_t index = 0; index < last.pieces.size(); ++index) {
    const Piece& piece = last.pieces[index];
    const Area area = layout.plan.placements[index].area;
    if (area != Area::kLowRom && area != Area::kRom) continue;
    put(piece.start, last.bytes(piece));
    (piece.own ? image.own : image.packages) += piece.size();
    if (area == Area::kLowRom) low_end = piece.end;
  }

  // The start-up clears whatever follows the initial values. They go where the services were.
  Range values{layout.ram.variables.start, layout.ram.data_stack.start};
  while (values.size() > 1 && last.memory[values.end - 1] == 0) --values.end;
  put(low_end, last.bytes(values));
  image.initial_values = values.size();

  std::vector<std::uint8_t> cells;
  append_cell(cells, low_end);
  append_cell(cells, low_end + values.size());
  append_cell(cells, layout.ram.data_stack.end);
  append_cell(cells, layout.ram.return_stack.end);
  put(last.boot_record + system["b.image"], cells);
  bytes.resize((bytes.size() + kSizeUnit - 1) / kSizeUnit * kSizeUnit, kBlank);
  return image;
}

std::string list_symbols(const System& system, const Compilation& last, const Layout& layout) {
  std::map<Address, std::string> lines;
  std::set<std::string> taken;
  const auto add = [&](const std::string& word, Address address) {
    if (word.empty() || word.starts_with("(code ") || word.starts_with("(data ") ||
        lines.contains(address)) {
      return;
    }
    std::string name = symbol_name(word);
    if (!taken.insert(name).second) name += fmt::format("_{:04X}", address);
    lines[address] =
        fmt::format("{:<23} equ ${:04X}{}\n", name, address, name == word ? "" : "  ; " + word);
  };
  // The game's words come first, and the newest of them, so that they keep their names.
  for (std::size_t index = last.pieces.size(); index-- > 0;) {
    const Piece& piece = last.pieces[index];
    if (!in_game(layout.plan.placements[index].area) || piece.size() == 0) continue;
    const bool has_body = piece.kind == PieceKind::kWord && piece.size() > kCodeField;
    add(piece.name, has_body ? piece.start + kCodeField : piece.start);
  }
  const Range runtime{system["runtime-start"], system["runtime-end"]};
  for (const Word& word : system.words) {
    if (word.page == 0 && runtime.holds(word.code)) add(word.name, word.code);
    if (word.kind == system["variable-kind"] && layout.ram.variables.holds(word.data)) {
      add(word.name, word.data);
    }
  }
  std::string text;
  for (const auto& [address, line] : lines) text += line;
  return text;
}

}  // namespace forthrex::exporting
