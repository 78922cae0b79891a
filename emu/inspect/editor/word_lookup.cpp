#include "emu/inspect/editor/word_lookup.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/text.hpp"
#include "emu/inspect/forth/completion.hpp"
#include "emu/inspect/forth/word_details.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::inspect {
namespace {

// From what follows a name where it is defined.
WordHelp help_in(std::string_view text) {
  WordHelp help;
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  if (const std::size_t close = text.find(" )");
      text.starts_with("( ") && close != std::string::npos) {
    help.effect = text.substr(0, close + 2);
    text.remove_prefix(close + 2);
  } else if (text.starts_with("{: ")) {
    help.effect = text.substr(0, std::min(text.find(":}"), text.size() - 2) + 2);
  }
  if (const std::size_t mark = text.find("\\ "); mark != std::string::npos) {
    help.purpose = text.substr(mark + 2);
  }
  return help;
}

// The column at which the line has this name between blanks, or 0.
std::size_t column_of_name(const std::string& line, std::string_view name) {
  return host::lower_case(" " + line + " ").find(" " + host::lower_case(name) + " ") + 1;
}

// The last definition at or before line `near`, or else the first after it.
std::optional<Site> defined_in(const host::SharedSource& file, const Lexemes& lexemes,
                               std::string_view name, std::size_t near) {
  std::optional<Site> found;
  for (std::size_t line = 0; line < lexemes.size() && (line <= near || !found); ++line) {
    for (const Lexeme& lexeme : lexemes[line]) {
      if (lexeme.kind == Lexeme::Kind::kDefined &&
          host::equal_ignoring_case(lexeme.in(file->lines[line]), name)) {
        found = {file, line + 1, lexeme.start + 1, std::string(name), 0};
      }
    }
  }
  return found;
}

// For a word made by a defining word that the lexer does not know, or by the kernel's assembly.
std::optional<Site> mentioned_in(const host::SharedSource& file, const std::string& name) {
  for (std::size_t line = 0; line < file->lines.size(); ++line) {
    const std::string& text = file->lines[line];
    const std::size_t column = language_of(file->name) == Language::kAssembly
                                   ? text.find('"' + name + '"') + 1
                                   : column_of_name(text, name);
    const bool in_body =
        language_of(file->name) == Language::kForth &&
        (text.starts_with(' ') || text.starts_with(": ") || text.find("\\ ") < column);
    if (column > 0 && !in_body) {
      return Site{file, line + 1, column, name, 0};
    }
  }
  return std::nullopt;
}

}  // namespace

WordHelp help_for(const Machine& machine, const Word& word, const host::SourceTable& sources,
                  const std::vector<std::string>& typed) {
  if (!word.in_rom) {
    const std::optional<WordSource> source = source_of(word, sources, typed);
    const std::size_t column = source ? column_of_name(source->lines.front(), word.name) : 0;
    return column > 0 ? help_in(source->lines.front().substr(column - 1 + word.name.size()))
                      : WordHelp{};
  }
  std::string note;
  const Location start = in_page(word.line, static_cast<std::uint8_t>(word.source));
  for (int offset = 1; word.line != 0 && offset <= byte_at(machine, start); ++offset) {
    note += static_cast<char>(byte_at(machine, start + offset));
  }
  return help_in(note);
}

std::optional<Site> rom_definition(const ForthView& forth, const Word& word) {
  const std::string package = forth.package_name(word.package);
  std::vector<host::SharedSource> files;
  for (const auto& [name, text] : builtin_forth_sources()) {
    if (package == "base" ? name.starts_with("system/") || name.starts_with("kernel/")
                          : name.starts_with("packages/" + package + "/")) {
      const std::string path = "forthrom/" + name;
      files.push_back(
          std::make_shared<const host::Source>(host::Source{path, path, host::split_lines(text)}));
    }
  }
  // The bootstrap defines simple stand-ins for many words.
  std::erase_if(files, [](const host::SharedSource& file) {
    return file->name.find("/bootstrap/") != std::string::npos;
  });
  for (const host::SharedSource& file : files) {
    const bool kernel = language_of(file->name) == Language::kAssembly;
    if (auto site = kernel ? mentioned_in(file, word.name)
                           : defined_in(file, lex(file->lines, Language::kForth), word.name, 0);
        site && kernel == (word.size == 0 && word.kind == "code")) {
      return site;
    }
  }
  for (const host::SharedSource& file : files) {
    if (auto site = mentioned_in(file, word.name)) {
      return site;
    }
  }
  return std::nullopt;
}

std::optional<Site> definition_of(const ForthView& forth, const Word& word,
                                  const host::SourceTable& sources) {
  if (word.in_rom) {
    return rom_definition(forth, word);
  }
  if (sources.find(word.source) == nullptr) {
    return std::nullopt;
  }
  Site site{sources.all()[word.source - 1U], word.line, 0, word.name, word.token};
  if (!site.readable()) {
    return std::nullopt;
  }
  site.column = column_of_name(site.file->lines[site.line - 1], word.name);
  return site;
}

std::optional<Site> NameLookup::in_document(std::string_view name) const {
  return defined_in(document_.as_source(), document_.lexemes(), name, line_);
}

const Word* NameLookup::word_named(std::string_view name) const {
  const ForthView* forth = scene_.program.forth();
  if (forth == nullptr || document_.language() != Language::kForth) {
    return nullptr;
  }
  // The text may need a package that the running program has not loaded.
  const Word* word = find_anywhere(*forth, name);
  return word != nullptr ? word : forth->system_word(host::lower_case(name));
}

std::optional<Site> NameLookup::definition(std::string_view name) const {
  if (auto site = in_document(name)) {
    return site;
  }
  if (const Word* word = word_named(name)) {
    return definition_of(*scene_.program.forth(), *word, sources_);
  }
  for (const host::SharedSource& file : scene_.program.source_map().files()) {
    if (auto site = defined_in(file, lex(file->lines, language_of(file->name)), name, 0)) {
      return site;
    }
  }
  return std::nullopt;
}

std::string NameLookup::help(std::string_view name) const {
  const Word* word = word_named(name);
  WordHelp help;
  std::string origin;
  if (const std::optional<Site> site = in_document(name)) {
    help = help_in(site->file->lines[site->line - 1].substr(site->column - 1 + name.size()));
    origin = fmt::format("Defined on line {}.", site->line);
  } else if (word != nullptr) {
    const ForthView& forth = *scene_.program.forth();
    help = help_for(scene_.machine, *word, sources_);
    origin = !word->in_rom ? "Your own word."
             : forth.is_loaded(word->package)
                 ? fmt::format("Package {}.", forth.package_name(word->package))
                 : fmt::format("It needs the package {}.", forth.package_name(word->package));
  }
  if (word != nullptr && !word->in_rom &&
      (word->kind == "value" || word->kind == "variable" || word->kind == "constant")) {
    origin +=
        fmt::format(" It holds {}.",
                    static_cast<std::int16_t>(
                        word->kind == "constant" ? word->data : scene_.machine.peek16(word->data)));
  } else if (const Symbol* symbol = scene_.program.symbols().find(name);
             symbol != nullptr && document_.language() == Language::kAssembly) {
    origin += fmt::format("{}It is {}, where the byte is {}.", origin.empty() ? "" : " ",
                          hex(symbol->start.address), scene_.machine.peek(symbol->start.address));
  }
  return origin.empty() ? ""
                        : fmt::format("{} {}\n{}{}{}", name, help.effect, help.purpose,
                                      help.purpose.empty() ? "" : "\n", origin);
}

std::vector<std::string> NameLookup::names() const {
  const ForthView* forth = scene_.program.forth();
  std::vector<std::string> names = forth != nullptr && document_.language() == Language::kForth
                                       ? word_names(*forth)
                                       : std::vector<std::string>{};
  for (std::size_t line = 0; line < document_.lexemes().size(); ++line) {
    for (const Lexeme& lexeme : document_.lexemes()[line]) {
      // A word that is only used may come from a package or a file that is not loaded yet.
      if (lexeme.kind == Lexeme::Kind::kDefined ||
          (lexeme.kind == Lexeme::Kind::kWord && line != line_)) {
        names.emplace_back(lexeme.in(document_.text.lines()[line]));
      }
    }
  }
  return names;
}

}  // namespace forthrex::inspect
