// Listings: each line of source, with the address and the bytes that it was given.
#include <algorithm>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/symbols/formats.hpp"

namespace forthrex::host::symbols {
namespace {

std::string_view from_column(std::string_view line, std::size_t column) {
  return line.substr(std::min(column, line.size()));
}

std::optional<std::uint16_t> address_in_column(std::string_view line, std::size_t column) {
  const std::string_view digits = from_column(line, column).substr(0, 4);
  const auto value = parse_number(digits, 16);
  if (digits.size() < 4 || !value) return std::nullopt;
  return static_cast<std::uint16_t>(*value);
}

std::size_t count_hex_digits(std::string_view text) {
  return std::min(text.find_first_not_of("0123456789abcdefABCDEF"), text.size());
}

// Gathers the rows of any listing.
class Listing {
 public:
  explicit Listing(Reading& file) : file_(file) {}

  // From here on, rows belong to this line of this source.
  void set_place(std::string source, std::size_t line) {
    source_ = std::move(source);
    line_ = line;
  }

  // `bytes` starts with the listed bytes, which end in ".." if there were too many to list.
  void add(std::uint16_t address, std::string_view bytes, std::string_view text) {
    auto& lines = file_.info.lines;
    const bool equate = add_label(address, text);
    if (cut_short_ && !equate && address > lines.back().address) {
      lines.back().size = static_cast<std::uint16_t>(address - lines.back().address);
    }
    const std::size_t digits = count_hex_digits(bytes);
    if (digits % 2 != 0) file_.complain("the bytes have an odd number of digits");
    if (!equate) cut_short_ = false;
    if (digits < 2) return;
    cut_short_ = bytes.substr(digits).starts_with("..");
    const bool placed = !source_.empty();
    lines.push_back({address, static_cast<std::uint16_t>(digits / 2),
                     placed ? source_ : file_.name(), placed ? line_ : file_.number(),
                     std::string(Scanner(text).rest()), file_.bank});
  }

  // The next row does not follow on from the last.
  void break_off() { cut_short_ = false; }

 private:
  // Gives true for an equate, whose "address" is its value.
  bool add_label(std::uint16_t address, std::string_view text) {
    Scanner words(text);
    std::string_view name = words.word();
    const std::size_t colon = name.find_first_of(":=;");
    const bool labelled = colon != std::string_view::npos ? name[colon] != ';' || text[0] > ' '
                                                          : !name.empty() && text[0] > ' ';
    const std::string operation = lower_case(words.word());
    const bool equate = operation == "equ" || operation == "set" || operation == ".equ" ||
                        operation.starts_with('=') || name.find('=') != std::string_view::npos;
    name = name.substr(0, colon);
    if (!labelled || name.empty() || operation == "macro" ||
        name.find_first_of("*!#0123456789") == 0) {
      return equate;
    }
    if (!equate && !name.starts_with('.')) scope_ = name;
    // `name equ *` is how CMOC and many people write a label.
    const bool is_label = !equate || words.word() == "*";
    file_.add_symbol(name.starts_with('.') ? scope_ + std::string(name) : std::string(name),
                     address, is_label ? DebugSymbol::Kind::kLabel : DebugSymbol::Kind::kEquate);
    return equate;
  }

  Reading& file_;
  std::string source_;
  std::size_t line_ = 0;
  std::string scope_;
  bool cut_short_ = false;
};

// --- Our own. A line of "==== FILE" stands wherever the source changes.
//     0017 BDF192            14  main    jsr     Wait_Recal

constexpr std::size_t kOwnNumberColumn = 20;
constexpr std::size_t kOwnTextColumn = 27;

std::optional<std::uint32_t> own_line_number(std::string_view line) {
  if (line.size() < kOwnTextColumn - 2 || line[kOwnNumberColumn - 1] != ' ') return std::nullopt;
  const std::string_view field = line.substr(kOwnNumberColumn, 5);
  return field.ends_with(' ') ? std::nullopt : Scanner(field).number(10);
}

bool is_own_listing_line(std::string_view line) {
  return line.starts_with("==== ") ||
         (own_line_number(line) == 1 && from_column(line, kOwnTextColumn - 2).substr(0, 1) <= " ");
}

void read_own_listing(Reading& file) {
  Listing listing(file);
  std::string source;
  while (file.advance()) {
    const std::string_view line = file.line();
    const auto number = own_line_number(line);
    const auto address = address_in_column(line, 0);
    if (line.starts_with("==== ")) {
      source = file.beside(line.substr(5));
    } else if (number && address) {
      listing.set_place(source, *number);
      listing.add(*address, line.substr(5), from_column(line, kOwnTextColumn));
    } else if (!Scanner(number ? line.substr(0, kOwnNumberColumn) : line).rest().empty()) {
      file.complain("expected an address, bytes and a line number");
    }
  }
}

// --- as09. The text starts 5 columns later if cycles are listed. `-t` adds a symbol table.
//     02d7 : 2734             [ 3]         beq    L96
//     0100 =                       ScreenW equ 256
//                     main : $0017            23

bool is_as09_line(std::string_view line) {
  return line.starts_with("AS09 Assembler") ||
         (address_in_column(line, 0) && line.substr(4).starts_with(" : "));
}

void read_as09_listing(Reading& file) {
  std::size_t column = 24;
  for (Reading ahead = file; ahead.advance() && column == 24;) {
    const std::string_view cycles = from_column(ahead.line(), 24).substr(0, 4);
    if (is_as09_line(ahead.line()) && cycles.starts_with('[') && cycles.ends_with(']')) column = 29;
  }
  Listing listing(file);
  while (file.advance()) {
    const std::string_view line = file.line();
    const std::string_view mark = from_column(line, 4).substr(0, 2);
    Scanner entry(line);
    const std::string_view name = entry.word();
    if (entry.accept(": $")) {
      if (const auto value = entry.address()) {
        file.add_symbol(name, *value, DebugSymbol::Kind::kUnknown);
      }
    } else if (name.size() == 4 && line[0] != ' ' && (mark == " :" || mark == " =")) {
      if (const auto address = address_in_column(line, 0)) {
        listing.add(*address, from_column(line, 7), from_column(line, column));
      } else {
        file.complain("expected an address of four hexadecimal digits");
      }
    }
  }
}

// --- asm6809. The text starts in column 22, or one blank after the bytes.
//     0000  8E0400          scroll  ldx     #$0400

bool is_asm6809_line(std::string_view line) {
  return address_in_column(line, 0) && line.substr(4).starts_with("  ") &&
         count_hex_digits(line.substr(6)) >= 2;
}

void read_asm6809_listing(Reading& file) {
  Listing listing(file);
  while (file.advance()) {
    const std::string_view line = file.line();
    if (const auto address = address_in_column(line, 0)) {
      const std::string_view bytes = from_column(line, 6);
      listing.add(*address, bytes,
                  from_column(line, std::max<std::size_t>(22, 7 + count_hex_digits(bytes))));
    } else if (!Scanner(line.substr(0, 4)).rest().empty()) {
      file.complain("expected an address of four hexadecimal digits");
    }
  }
}

// --- lwasm. In an object file's listing, addresses count from the start of their section, and only
//     the map knows where that went. CMOC puts a comment before the code of each line of C.
//     0000 3440             (           game.s):00003         _main   PSHS    U
//                           (           game.s):00004         * Line game.c:6: assignment: =

constexpr std::size_t kLwasmPlaceColumn = 22;

bool is_lwasm_line(std::string_view line) {
  const std::size_t end = line.find("):0");
  return from_column(line, kLwasmPlaceColumn).starts_with('(') && end != std::string_view::npos;
}

class LwasmReader {
 public:
  explicit LwasmReader(Reading& file) : file_(file), listing_(file) {}

  void read_row(std::string_view line) {
    Scanner place(line.substr(kLwasmPlaceColumn + 1));
    const std::string_view source = place.up_to("):").value_or("");
    const auto number = place.number(10);
    if (!number) return file_.complain("expected a line number after the file's name");
    // The number is followed by a blank and by eight columns for cycle counts.
    const std::string_view text = from_column(line, line.find("):") + 16);
    follow_text(Scanner(text));
    if (!in_c_) {
      if (source != source_) path_ = file_.beside(source_ = source);
      listing_.set_place(path_, *number);
    }
    if (!base_) return;
    if (const auto address = address_in_column(line, 0)) {
      // Bytes past the eighth are on rows of their own.
      std::string bytes(line.substr(5, kLwasmPlaceColumn - 6));
      if (count_hex_digits(bytes) == bytes.size()) bytes += "..";
      listing_.add(static_cast<std::uint16_t>(*base_ + *address), bytes, text);
    } else if (const auto value = address_in_column(line, 5)) {
      const bool here = Scanner(text).rest().ends_with('*');
      listing_.add(static_cast<std::uint16_t>(*value + (here ? *base_ : 0)), "", text);
    }
  }

 private:
  void follow_text(Scanner text) {
    if (text.accept("* Line")) {
      const std::string_view place = text.up_to(": ").value_or(text.rest());
      const std::size_t colon = place.rfind(':');
      if (const auto number = parse_number(place.substr(colon + 1), 10)) {
        in_c_ = true;
        listing_.set_place(file_.beside(place.substr(0, colon)), *number);
      }
    } else if (text.accept("* FUNCTION") && text.up_to("defined at")) {
      follow_text(Scanner("* Line " + std::string(text.rest())));
    } else if (const std::string word = lower_case(text.word());
               word == "section" || word == "sect" || word == ".area") {
      base_.reset();
      listing_.break_off();
      if (file_.module == nullptr) return;
      const std::string_view name = text.word();
      const auto found = file_.module->sections.find(std::string(name.substr(0, name.find(','))));
      if (found != file_.module->sections.end()) base_ = found->second;
    }
  }

  Reading& file_;
  Listing listing_;
  std::optional<std::uint16_t> base_ = 0;
  std::string source_;
  std::string path_;
  bool in_c_ = false;
};

void read_lwasm_listing(Reading& file) {
  LwasmReader reader(file);
  while (file.advance()) {
    if (from_column(file.line(), kLwasmPlaceColumn).starts_with('(')) reader.read_row(file.line());
  }
}

// --- ASxxxx, as the linker rewrites it with final addresses (.rst). With -g, gcc6809 gives the C
//     file in a .stabs of type 100 or 132, and each line in a .stabd of type 68.
//        0016 27 17         [ 3]   64 		beq		_crt0_startup

constexpr std::size_t kAsxxxxBytesColumn = 8;
constexpr std::size_t kAsxxxxNumberColumn = 26;
constexpr std::size_t kAsxxxxTextColumn = 32;

std::optional<std::uint32_t> asxxxx_line_number(std::string_view line) {
  const std::string_view field = from_column(line, kAsxxxxNumberColumn).substr(0, 5);
  if (field.size() < 5 || field.ends_with(' ')) return std::nullopt;
  return Scanner(field).number(10);
}

bool is_asxxxx_listing_line(std::string_view line) {
  return line.find("ASxxxx Assembler") <= 1 ||
         (line.starts_with("   ") && asxxxx_line_number(line) == 1);
}

void follow_stabs(Reading& file, Listing& listing, std::string& source, Scanner text) {
  text.accept(";");
  if (text.accept(".stabs") && text.accept("\"")) {
    const std::string_view name = text.up_to("\",").value_or("");
    if (!name.empty() && !name.ends_with('/') && (text.accept("100,") || text.accept("132,"))) {
      source = file.beside(name);
    }
  } else if ((text.accept(".stabd") || text.accept(".stabn")) && text.accept("68,") &&
             text.up_to(",")) {
    const auto number = parse_number(text.up_to(",").value_or(text.rest()), 10);
    if (number) listing.set_place(source, *number);
  }
}

void read_asxxxx_listing(Reading& file) {
  Listing listing(file);
  std::string source;
  while (file.advance() && Scanner(file.line()).rest() != "Symbol Table") {
    const std::string_view line = file.line();
    if (!asxxxx_line_number(line)) continue;
    const std::string_view text = from_column(line, kAsxxxxTextColumn);
    follow_stabs(file, listing, source, Scanner(text));
    if (const auto address = address_in_column(line, 3)) {
      // A letter before a byte marks it as relocated.
      std::string bytes;
      for (std::size_t at = kAsxxxxBytesColumn; at + 1 < kAsxxxxNumberColumn; at += 3) {
        if (count_hex_digits(line.substr(at, 2)) < 2) break;
        bytes += line.substr(at, 2);
      }
      listing.add(*address, bytes, text);
    } else if (const auto value = address_in_column(line, 21)) {
      listing.add(*value, "", text);
    } else if (!Scanner(line.substr(3, 4)).rest().empty()) {
      file.complain("expected an address of four hexadecimal digits");
    }
  }
}

}  // namespace

const Format kOwnListing{is_own_listing_line, read_own_listing};
const Format kAs09Listing{is_as09_line, read_as09_listing};
const Format kAsm6809Listing{is_asm6809_line, read_asm6809_listing};
const Format kLwasmListing{is_lwasm_line, read_lwasm_listing};
const Format kAsxxxxListing{is_asxxxx_listing_line, read_asxxxx_listing};

}  // namespace forthrex::host::symbols
