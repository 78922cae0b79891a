// A file in the editor. Neither the user's text nor another program's is ever lost.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "emu/files/io/files.hpp"
#include "emu/inspect/editor/syntax.hpp"
#include "emu/inspect/editor/text_buffer.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::inspect {

class Document {
 public:
  static constexpr std::size_t kLargest = host::kMiB;

  enum class Concern : std::uint8_t {
    kNone,
    kRestored,  // The text is a draft from an earlier run.
    kConflict,  // Another program has changed the file, and there are unsaved changes too.
    kLost,      // The file can no longer be read.
  };

  // Drafts go in the folder `drafts`. Throws host::Error if it cannot be read and has no draft.
  Document(const std::string& path, const std::string& drafts);
  // One that can only be read, such as the ROM's source.
  explicit Document(const host::Source& source);

  TextBuffer text;

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] Language language() const { return language_; }
  [[nodiscard]] bool read_only() const { return draft_file_.empty(); }
  [[nodiscard]] bool unsaved() const;
  [[nodiscard]] Concern concern() const { return concern_; }
  [[nodiscard]] const std::string& loss() const { return loss_; }  // Why it cannot be read.
  [[nodiscard]] const Lexemes& lexemes() const;
  [[nodiscard]] const host::SharedSource& as_source() const;

  // The rest throw host::Error.
  // Takes in what another program has saved, and keeps a draft of unsaved text.
  void tend();
  // Each settles a conflict. It writes the other text beside the file, and gives that path or "".
  std::string save();
  std::string revert();

 private:
  // How the file was written, so that it is written so again.
  struct Form {
    std::string mark;                // The byte-order mark.
    std::optional<bool> big_endian;  // For UTF-16.
    std::string line_end = "\n";
  };
  struct Derived {
    std::uint64_t revision = 0;
    std::string whole;
    Lexemes lexemes;
    host::SharedSource source;
  };

  std::string read();
  void look_at_file();
  void keep_draft();
  [[nodiscard]] std::string encode(const std::string& plain) const;
  [[nodiscard]] std::string keep_beside(const std::string& plain, const char* whose) const;
  [[nodiscard]] const Derived& derived() const;

  std::string path_;
  std::string draft_file_;
  Language language_;
  Form form_;
  std::string saved_;   // The file's text, from which the user's was made.
  std::string theirs_;  // The file's text in a conflict.
  std::string loss_;
  Concern concern_ = Concern::kNone;
  std::optional<std::string> drafted_;  // What the draft holds, if there is one.
  mutable Derived derived_;
};

}  // namespace forthrex::inspect
