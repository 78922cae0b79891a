#include "emu/learn/threading/definition_text.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>
#include <vector>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/text.hpp"
#include "emu/learn/threading/diagram.hpp"

namespace forthrex::learn {
namespace {

constexpr std::size_t kMostRecompiled = 64;

struct SourceToken {
  std::string_view text;
  std::size_t start;
  bool quoted;  // The word before it parses it.
};

// The tokens of a line, without its comments and strings.
std::vector<SourceToken> tokens_of_line(std::string_view line) {
  constexpr std::array kParsing{"[char]", "char", "postpone", "[compile]", "[']", "'", ":"};
  std::vector<SourceToken> tokens;
  bool quoted = false;
  for (std::size_t at = 0; (at = line.find_first_not_of(" \t", at)) < line.size();) {
    const std::string_view token = line.substr(at, line.find_first_of(" \t", at) - at);
    const std::size_t start = std::exchange(at, at + token.size());
    if (!quoted && token == "\\") {
      break;
    }
    if (!quoted && (token == "(" || token == ".(" || token.ends_with('"'))) {
      at = std::min(line.find(token.ends_with('"') ? '"' : ')', at), line.size()) + 1;
      continue;
    }
    tokens.push_back({token, start, quoted});
    quoted = !quoted && std::ranges::any_of(kParsing, [&](const char* name) {
      return host::equal_ignoring_case(token, name);
    });
  }
  return tokens;
}

bool is_users_colon(const inspect::Word& word) {
  return !word.in_rom && (word.kind == "colon" || model_of(word) != Model::Native);
}

std::optional<std::string> text_of_word(const inspect::Word& word, const host::SourceTable& sources,
                                        std::span<const std::string> typed) {
  const host::Source* file = word.source != 0 ? sources.find(word.source) : nullptr;
  if (file != nullptr && word.line > 0 && word.line <= file->lines.size()) {
    if (auto text = cut_definition(std::span(file->lines).subspan(word.line - 1U), word.name)) {
      return text;
    }
  }
  for (std::size_t line = typed.size(); line-- > 0;) {
    if (auto text = cut_definition(typed.subspan(line), word.name)) {
      return text;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> cut_definition(std::span<const std::string> lines,
                                          std::string_view name) {
  std::optional<std::size_t> from;
  const auto first = lines.empty() ? std::vector<SourceToken>{} : tokens_of_line(lines.front());
  for (std::size_t index = 1; index < first.size(); ++index) {
    const SourceToken& colon = first[index - 1];
    if (colon.text == ":" && !colon.quoted && host::equal_ignoring_case(first[index].text, name)) {
      from = colon.start;
    }
  }
  std::string text;
  for (std::size_t number = 0; from && number < lines.size(); ++number, from = 0) {
    const std::string_view line = std::string_view(lines[number]).substr(*from);
    for (const SourceToken& token : tokens_of_line(line)) {
      if (token.text == ";" && !token.quoted) {
        return text.append(line.substr(0, token.start + 1));
      }
    }
    text.append(line).append("\n");
  }
  return std::nullopt;
}

std::optional<std::string> text_to_recompile(const inspect::ForthView& forth,
                                             const inspect::Word& word,
                                             const host::SourceTable& sources,
                                             std::span<const std::string> typed) {
  std::map<std::uint16_t, std::string> texts;  // By name token, which is the order of definition.
  for (std::vector<const inspect::Word*> due{&word};
       !due.empty() && texts.size() < kMostRecompiled;) {
    const inspect::Word& next = *due.back();
    due.pop_back();
    const auto text = is_users_colon(next) && !texts.contains(next.token)
                          ? text_of_word(next, sources, typed)
                          : std::nullopt;
    if (!text) {
      continue;
    }
    texts[next.token] = *text;
    for (const std::string& line : host::split_lines(*text)) {
      for (const SourceToken& token : tokens_of_line(line)) {
        // An immediate word would lose that, and its work is over by run time.
        const inspect::Word* used = forth.find(token.text);
        if (used != nullptr && used->token < next.token && !forth.has_flag(*used, "special")) {
          due.push_back(used);
        }
      }
    }
  }
  std::string all;
  for (const auto& [token, text] : texts) {
    all += text + "\n";
  }
  return texts.empty() ? std::nullopt : std::optional(all);
}

}  // namespace forthrex::learn
