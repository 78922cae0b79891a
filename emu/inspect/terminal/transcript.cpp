#include "emu/inspect/terminal/transcript.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "emu/inspect/terminal/utf8.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::size_t kLongestLine = 2000;
constexpr std::size_t kLongestEscape = 32;
constexpr std::size_t kTabStop = 8;

// How many bytes of the text go in one row: whole words, unless one is wider than the row.
std::size_t row_size(std::string_view text, std::size_t columns) {
  const std::size_t most = bytes_of(text, columns);
  const std::size_t blank = text.substr(0, most).rfind(' ');
  return most == text.size() || text[most] == ' ' || blank == std::string_view::npos ? most
                                                                                     : blank + 1;
}

Row caret_row(std::size_t column) { return {{{Voice::Error, std::string(column, ' ') + "^"}}}; }

std::vector<Row> wrap(const Row& line, std::size_t columns) {
  const std::string whole = line.text();
  std::vector<Row> rows;
  bool caret_due = line.caret.has_value();
  std::size_t caret = line.caret.value_or(0);
  std::size_t start = 0;
  do {
    const std::size_t end = start + row_size(std::string_view(whole).substr(start), columns);
    Row& row = rows.emplace_back(Row{{}, end < whole.size()});
    for (std::size_t at = 0; const Phrase& phrase : line.phrases) {
      const std::size_t from = std::max(at, start);
      at += phrase.text.size();
      if (from < std::min(at, end)) {
        row.phrases.push_back({phrase.voice, whole.substr(from, std::min(at, end) - from)});
      }
    }
    const std::size_t length = count_characters(row.text());
    if (caret_due && (caret < length || !row.continues)) {
      rows.push_back(caret_row(std::min(caret, length)));
      caret_due = false;
    } else if (caret_due) {
      caret -= length;
    }
    start = end;
  } while (start < whole.size());
  return rows;
}

}  // namespace

std::string Row::text() const {
  std::string whole;
  for (const Phrase& phrase : phrases) {
    whole += phrase.text;
  }
  return whole;
}

void Transcript::end_line() {
  if (open_.phrases.size() == 1 && open_.phrases[0].voice == Voice::Error && length_ > 0 &&
      open_.phrases == caret_row(length_ - 1).phrases && !lines_.empty() && !lines_.back().caret) {
    lines_.back().caret = std::exchange(length_, 0) - 1;
    open_ = {};
    unwrapped_ = lines_.size();
    return;
  }
  lines_.push_back(std::exchange(open_, {}));
  length_ = 0;
  if (lines_.size() > kMostLines) {
    lines_.pop_front();
  }
  unwrapped_ = std::min(unwrapped_ + 1, lines_.size());
}

void Transcript::put(Voice voice, char c) {
  if (length_ == kLongestLine ||
      (!open_.phrases.empty() && open_.phrases.back().text.size() > 4 * kLongestLine)) {
    end_line();
  }
  if (open_.phrases.empty() || open_.phrases.back().voice != voice) {
    open_.phrases.push_back({voice, ""});
  }
  open_.phrases.back().text += c;
  length_ += continues_character(c) ? 0 : 1;
}

void Transcript::escape(char c) {
  escape_ += c;
  const bool in_parameters = escape_.size() == 2 ? c == '[' : c >= ' ' && c < '@';
  if (escape_.size() == 1 || (in_parameters && escape_.size() < kLongestEscape)) {
    return;
  }
  if (std::exchange(escape_, {}) == "\x1B[2J") {
    clear();
  } else if (c == 'H' && length_ > 0) {
    end_line();
  }
}

void Transcript::write(Voice voice, std::string_view text) {
  for (const char c : text) {
    if (!escape_.empty() || c == '\x1B') {
      escape(c);
    } else if (c == '\n') {
      end_line();
    } else if (c == '\f') {
      clear();
    } else if (c == '\t') {
      for (std::size_t left = kTabStop - length_ % kTabStop; left > 0; --left) {
        put(voice, ' ');
      }
    } else if (c == '\b' && length_ > 0 && count_characters(open_.phrases.back().text) > 0) {
      std::string& last = open_.phrases.back().text;
      last.resize(bytes_of(last, count_characters(last) - 1));
      --length_;
    } else if (static_cast<unsigned char>(c) >= ' ' && c != '\x7F') {
      put(voice, c);
    }
  }
}

void Transcript::write_line(Voice voice, std::string_view text) {
  if (length_ > 0) {
    end_line();
  }
  write(voice, text);
  if (!text.ends_with('\n')) {
    end_line();
  }
}

void Transcript::clear() { *this = {}; }

const std::deque<Row>& Transcript::finished_rows(std::size_t columns) {
  columns = std::max<std::size_t>(columns, 1);
  if (std::exchange(columns_, columns) != columns || unwrapped_ == lines_.size()) {
    rows_.clear();
    unwrapped_ = lines_.size();
  }
  for (; unwrapped_ > 0; --unwrapped_) {
    std::ranges::move(wrap(lines_[lines_.size() - unwrapped_], columns), std::back_inserter(rows_));
  }
  while (rows_.size() > 2 * kMostLines) {
    rows_.pop_front();
  }
  return rows_;
}

std::vector<Row> Transcript::open_rows(std::string_view typed, std::size_t columns) const {
  Row line = open_;
  // The space is a place for the cursor.
  line.phrases.push_back({Voice::User, std::string(typed) + " "});
  return wrap(line, std::max<std::size_t>(columns, 1));
}

std::string Transcript::text() const {
  std::string whole;
  for (const Row& line : lines_) {
    whole += line.text() + "\n" + (line.caret ? caret_row(*line.caret).text() + "\n" : "");
  }
  return whole + open_.text();
}

}  // namespace forthrex::inspect
