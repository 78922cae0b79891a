#include "emu/inspect/editor/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "emu/files/io/native_path.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "emu/inspect/editor/draft.hpp"
#include "emu/inspect/terminal/utf8.hpp"

namespace forthrex::inspect {
namespace {

std::string as_utf16(std::string_view text, bool big_endian) {
  std::string bytes;
  const auto put = [&](char32_t unit) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  };
  for (std::size_t at = 0; at < text.size();) {
    const auto first = static_cast<std::uint8_t>(text[at++]);
    char32_t code = first & (0x7FU >> std::countl_one(first));
    for (; at < text.size() && continues_character(text[at]); ++at) {
      code = code << 6 | (text[at] & 0x3FU);
    }
    if (code > 0xFFFF) {
      put(0xD7C0 + (code >> 10));
      code = 0xDC00 + (code & 0x3FF);
    }
    put(code);
  }
  return bytes;
}

}  // namespace

Document::Document(const std::string& path, const std::string& drafts)
    : path_(host::canonical_path(path)),
      draft_file_(companion_file(drafts, path_, ".draft")),
      language_(language_of(path_)) {
  const std::optional<Draft> draft = read_draft(draft_file_);
  saved_ = draft ? draft->base : read();
  text = TextBuffer(saved_);
  if (draft) {
    text.replace_whole(draft->text);
    drafted_ = draft->text;
    concern_ = Concern::kRestored;
    look_at_file();
  }
}

Document::Document(const host::Source& source)
    : text(fmt::format("{}", fmt::join(source.lines, "\n"))),
      path_(source.key),
      language_(language_of(source.name)),
      saved_(text.whole()) {}

const Document::Derived& Document::derived() const {
  if (derived_.revision != text.revision()) {
    derived_ = {text.revision(), text.whole(), lex(text.lines(), language_),
                std::make_shared<const host::Source>(host::Source{path_, path_, text.lines()})};
  }
  return derived_;
}

const Lexemes& Document::lexemes() const { return derived().lexemes; }
const host::SharedSource& Document::as_source() const { return derived().source; }
bool Document::unsaved() const { return concern_ == Concern::kLost || derived().whole != saved_; }

std::string Document::read() {
  std::string plain = host::read_text(path_, kLargest);
  const host::Bytes bytes = host::read_file(path_, kLargest);
  const std::string raw(bytes.begin(), bytes.end());
  form_ = {};
  for (const char* mark : {"\xEF\xBB\xBF", "\xFE\xFF", "\xFF\xFE"}) {
    form_.mark = raw.starts_with(mark) ? mark : form_.mark;
  }
  if (const std::size_t zero = raw.find('\0');
      form_.mark.size() == 2 || zero != std::string::npos) {
    form_.big_endian = form_.mark.empty() ? zero % 2 == 0 : form_.mark == "\xFE\xFF";
  }
  if (raw.find('\r') != std::string::npos) {
    form_.line_end = raw.find('\n') != std::string::npos ? "\r\n" : "\r";
  }
  return plain;
}

std::string Document::encode(const std::string& plain) const {
  std::string ended;
  for (const char c : plain) {
    c == '\n' ? ended += form_.line_end : ended += c;
  }
  return form_.mark + (form_.big_endian ? as_utf16(ended, *form_.big_endian) : ended);
}

void Document::look_at_file() {
  try {
    theirs_ = read();
  } catch (const host::Error& error) {
    loss_ = error.what();
    concern_ = Concern::kLost;
    return;
  }
  if (theirs_ == derived().whole || derived().whole == saved_) {
    text.replace_whole(theirs_);
    saved_ = theirs_;
    concern_ = Concern::kNone;
  } else if (theirs_ != saved_) {
    concern_ = Concern::kConflict;
  } else if (concern_ != Concern::kRestored) {
    concern_ = Concern::kNone;
  }
}

void Document::keep_draft() {
  const std::optional<std::string> wanted =
      unsaved() ? std::optional(derived().whole) : std::nullopt;
  if (std::exchange(drafted_, wanted) == wanted) {
    return;
  }
  if (wanted) {
    host::make_parent_folder(draft_file_);
    host::write_file(draft_file_, format_draft({path_, saved_, *wanted}));
  } else {
    std::error_code ignored;
    std::filesystem::remove(host::native_path(draft_file_), ignored);
  }
}

void Document::tend() {
  if (!read_only()) {
    look_at_file();
    keep_draft();
  }
}

std::string Document::keep_beside(const std::string& plain, const char* whose) const {
  for (int number = 1;; ++number) {
    std::string other = fmt::format("{}-{}-{}{}", host::with_extension(path_, ""), whose, number,
                                    host::extension_of(path_));
    if (!host::file_exists(other)) {
      host::write_file(other, encode(plain));
      return other;
    }
  }
}

std::string Document::save() {
  if (read_only()) {
    throw host::Error(path_, "this text cannot be changed");
  }
  if (encode(derived().whole).size() > kLargest) {
    throw host::Error(path_, "the editor saves at most " + host::describe_size(kLargest));
  }
  // With no changes of the user's, another program's text is simply taken in.
  look_at_file();
  const bool unreadable = concern_ == Concern::kLost && host::file_exists(path_);
  std::string kept = concern_ == Concern::kConflict ? keep_beside(theirs_, "theirs") : "";
  if (unreadable) {
    throw host::Error(
        path_, fmt::format("it is no longer text that can be read, so it stays. Yours is in {}",
                           keep_beside(derived().whole, "mine")));
  }
  host::make_parent_folder(path_);
  host::write_file(path_, encode(derived().whole));
  saved_ = derived().whole;
  concern_ = Concern::kNone;
  keep_draft();
  return kept;
}

std::string Document::revert() {
  theirs_ = read();
  std::string kept = concern_ == Concern::kConflict ? keep_beside(derived().whole, "mine") : "";
  text.replace_whole(theirs_);
  saved_ = theirs_;
  concern_ = Concern::kNone;
  keep_draft();
  return kept;
}

}  // namespace forthrex::inspect
