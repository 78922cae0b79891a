#include "emu/inspect/editor/syntax.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/path_parts.hpp"

namespace forthrex::inspect {
namespace {

using LexemeKind = Lexeme::Kind;

// Each list has a blank before and after every word.
constexpr std::string_view kDefiners =
    " : code label create variable 2variable fvariable constant 2constant fconstant value 2value"
    " fvalue defer buffer: marker shape rotations tone noise tune task user table vocabulary"
    " package :class :m field: cfield: +field begin-structure ";
constexpr std::string_view kKeywords =
    " ; ;m ;class :noname end-code end-shape end-tune end-table if else then begin while repeat"
    " until again do ?do loop +loop leave unloop exit recurse case of endof endcase does> to +to is"
    " [ ] [: ;] {: :} [if] [else] [then] needs include require immediate catch throw ";
constexpr std::string_view kQuoters =
    " char [char] postpone [compile] ' ['] [defined] [undefined] ";

bool is_among(std::string_view list, const std::string& word) {
  return list.find(" " + word + " ") != std::string_view::npos;
}

bool is_forth_number(std::string_view word) {
  if (word.size() == 3 && word.front() == '\'' && word.back() == '\'') {
    return true;
  }
  const bool hex = word.starts_with('$');
  word.remove_prefix(word.find_first_of("$#%") == 0 ? 1 : 0);
  word.remove_prefix(word.starts_with('-') ? 1 : 0);
  const std::string_view digits = hex ? "0123456789abcdef" : "0123456789";
  return word.find_first_of(digits) == 0 &&
         word.find_first_not_of(std::string(digits) + ".e") == std::string_view::npos;
}

class ForthLexer {
 public:
  std::vector<Lexeme> take(std::string_view line) {
    line_ = line;
    at_ = 0;
    next_ = LexemeKind::kComment;
    if (in_comment_) {
      in_comment_ = !take_to(')', 0, LexemeKind::kComment);
    }
    while ((at_ = line.find_first_not_of(" \t", at_)) != std::string_view::npos) {
      take_word();
    }
    return std::exchange(lexemes_, {});
  }

 private:
  // False if the line ends first.
  bool take_to(char closer, std::size_t start, LexemeKind kind, bool escapes = false) {
    while (at_ < line_.size() && line_[at_] != closer) {
      at_ += escapes && line_[at_] == '\\' ? 2 : 1;
    }
    const bool closed = at_ < line_.size();
    at_ = std::min(at_ + 1, line_.size());
    lexemes_.push_back({kind, start, at_ - start});
    return closed;
  }

  void take_word() {
    const std::size_t start = at_;
    at_ = std::min(line_.find_first_of(" \t", at_), line_.size());
    const std::string word = host::lower_case(line_.substr(start, at_ - start));
    LexemeKind kind = std::exchange(next_, LexemeKind::kComment);
    if (kind != LexemeKind::kComment) {
      lexemes_.push_back({kind, start, word.size()});
    } else if (word == "\\") {
      take_to('\n', start, LexemeKind::kComment);
    } else if (word == "(") {
      in_comment_ = !take_to(')', start, LexemeKind::kComment);
    } else if (word == ".(" || (word.size() > 1 && word.ends_with('"') && word.front() != '"')) {
      take_to(word == ".(" ? ')' : '"', start, LexemeKind::kString, word.ends_with("\\\""));
    } else {
      // Inside a definition, a defining word takes its name only when it runs.
      const bool opens = word == ":" || word == ":m" || word == ":noname";
      const bool defines = is_among(kDefiners, word) && (!compiling_ || (opens && start == 0));
      compiling_ = opens || (compiling_ && word != ";" && word != ";m");
      next_ = defines ? LexemeKind::kDefined : is_among(kQuoters, word) ? LexemeKind::kWord : next_;
      kind = defines || is_among(kKeywords, word) ? LexemeKind::kKeyword
             : is_forth_number(word)              ? LexemeKind::kNumber
                                                  : LexemeKind::kWord;
      lexemes_.push_back({kind, start, word.size()});
    }
  }

  std::string_view line_;
  std::size_t at_ = 0;
  std::vector<Lexeme> lexemes_;
  LexemeKind next_ = LexemeKind::kComment;  // What the next word must be, unless this is kComment.
  bool in_comment_ = false;
  bool compiling_ = false;
};

std::vector<Lexeme> lex_assembly(std::string_view line) {
  const auto in_name = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || (c & 0x80) != 0 ||
           std::string_view("_.$%@?").find(c) != std::string_view::npos;
  };
  std::vector<Lexeme> lexemes;
  bool has_operation = false;
  for (std::size_t at = 0; (at = line.find_first_not_of(" \t", at)) != std::string_view::npos;) {
    const std::size_t start = at++;
    const char first = line[start];
    LexemeKind kind = LexemeKind::kWord;
    if (first == ';' || (first == '*' && lexemes.empty())) {
      kind = LexemeKind::kComment;
      at = line.size();
    } else if (first == '"') {
      kind = LexemeKind::kString;
      at = std::min(line.find('"', at), line.size() - 1) + 1;
    } else if (in_name(first)) {
      at = static_cast<std::size_t>(std::find_if_not(line.begin() + at, line.end(), in_name) -
                                    line.begin());
      kind = start == 0 || line.substr(at).starts_with(':') ? LexemeKind::kDefined
             : !std::exchange(has_operation, true)          ? LexemeKind::kKeyword
             : std::string_view("0123456789$%").find(first) != std::string_view::npos
                 ? LexemeKind::kNumber
                 : LexemeKind::kWord;
    }
    lexemes.push_back({kind, start, at - start});
  }
  return lexemes;
}

}  // namespace

Language language_of(const std::string& path) {
  const std::string extension = host::extension_of(path);
  return is_among(" .fs .fth .4th .f .forth ", extension) ? Language::kForth
         : is_among(" .asm .s .a09 .inc .i ", extension)  ? Language::kAssembly
                                                          : Language::kPlain;
}

Lexemes lex(std::span<const std::string> lines, Language language) {
  Lexemes all;
  ForthLexer forth;
  for (const std::string& line : lines) {
    all.push_back(language == Language::kForth ? forth.take(line)
                  : language == Language::kAssembly
                      ? lex_assembly(line)
                      : std::vector<Lexeme>{{LexemeKind::kWord, 0, line.size()}});
  }
  return all;
}

}  // namespace forthrex::inspect
