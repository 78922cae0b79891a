#include <algorithm>

#include "emu/learn/threading/definition_text.hpp"
#include "emu/learn/threading/narration.hpp"
#include "emu/learn/threading/study.hpp"
#include "tests/emu/inspect/bench.hpp"

namespace forthrex::test {
namespace {

using learn::Model;
using learn::Move;

constexpr const char* kCube =
    "needs threading indirect-threaded\n: square dup * ;\n: cube dup square * ;";

learn::Study study_of(const std::string& lines, const std::string& phrase) {
  const Bench bench = Bench::forth(lines);
  return learn::study_word(bench.machine(), bench.rig().session, phrase, host::split_lines(lines));
}

std::string titles_of(const learn::Walk& walk) {
  std::string titles;
  for (const learn::WalkStep& step : walk.steps) {
    titles += step.title + " ";
  }
  return titles;
}

bool says(const learn::Walk& walk, std::string_view words) {
  return std::ranges::any_of(walk.steps, [&](const learn::WalkStep& step) {
    return step.sentence.find(words) != std::string::npos;
  });
}

TEST_CASE("a list is walked through NEXT, DOCOL and EXIT") {
  const learn::Study study = study_of(kCube, "3 cube");
  CHECK(study.model == Model::Indirect);
  for (const Model model : {Model::Indirect, Model::Direct}) {
    const learn::Walk& walk = study.of(model);
    REQUIRE(titles_of(walk) ==
            "START ENTER DOCOL NEXT dup NEXT DOCOL NEXT dup NEXT * NEXT EXIT NEXT * NEXT EXIT NEXT "
            "LEAVE ");
    const auto& boxes = walk.diagram().boxes;
    REQUIRE(boxes.size() == 6);
    const learn::WalkStep& fetch = walk.steps[5];
    CHECK(fetch.at == boxes[3].address);
    CHECK(fetch.w == boxes[3].cell);
    CHECK(fetch.ip == boxes[4].address);
    // LDX ,Y++ takes 8 cycles, JMP [,X] 6, and JMP ,X 3.
    CHECK(fetch.cycles == (model == Model::Indirect ? 14 : 11));
    CHECK(fetch.routine.value_or(learn::Routine{}).code_field.has_value() ==
          (model == Model::Indirect));
    const learn::WalkStep& docol = walk.steps[6];
    CHECK(docol.diagram->name == "square");
    CHECK(docol.ip == docol.diagram->boxes[2].address);
    CHECK(docol.returns.back() == learn::ReturnCell{boxes[4].address, "in cube"});
    CHECK(docol.caller == fetch.diagram);
    CHECK(docol.resumes_at == fetch.ip);
    CHECK(walk.steps[10].sentence == "The machine code of * replaces 3 3 with 9.");
    CHECK(walk.steps[12].ip == fetch.ip);
    CHECK(walk.steps[12].returns == fetch.returns);
  }
}

TEST_CASE("the four models give one result at their own costs") {
  const learn::Study study = study_of(kCube, "3 cube");
  for (const learn::Walk& walk : study.walks) {
    REQUIRE(walk.remark == "");
    CHECK(walk.steps.back().data == inspect::Cells{27});
    CHECK(walk.steps.back().returns.empty());
    CHECK(walk.steps.back().total_cycles == walk.cycles);
  }
  CHECK(study.of(Model::Indirect).diagram().bytes == 3 + 2 + 4 * 2);
  CHECK(study.of(Model::Direct).diagram().bytes == 3 + 3 + 4 * 2);
  CHECK(study.of(Model::Subroutine).diagram().bytes == 3 * 3 + 1);
  CHECK(titles_of(study.of(Model::Subroutine)) ==
        "START jsr dup jsr square jsr dup jsr * rts jsr * rts ");
  CHECK(study.of(Model::Indirect).cycles > study.of(Model::Direct).cycles);
  CHECK(study.of(Model::Direct).cycles > study.of(Model::Subroutine).cycles);
  CHECK(study.of(Model::Subroutine).cycles > study.of(Model::Native).cycles);
}

TEST_CASE("literals, branches, loops and output are told") {
  const learn::Study study =
      study_of(": odds 4 0 do\n i 1 and if i . then \\ ; is not the end\n loop ;", "odds");
  const learn::Walk& walk = study.of(Model::Indirect);
  for (const char* words :
       {"lit pushes 4", "0branch takes 0, so it loads IP", "0branch takes 1, so it moves",
        "sends IP back", "finished loop", "takes 3 and prints \"3 \""}) {
    CHECK_MESSAGE(says(walk, words), words);
  }
}

TEST_CASE("a walk follows calls between models, and into DOES>") {
  const std::string lines =
      "needs threading : k create , does> @ ; 5 k five\n"
      "direct-threaded : inner 1+ ; indirect-threaded : outer inner 2* ;";
  const learn::Study mixed = study_of(lines, "1 outer");
  CHECK(titles_of(mixed.of(Model::Indirect))
            .find("inner ENTER DOCOL NEXT 1+ NEXT EXIT NEXT LEAVE RESUME NEXT 2*") !=
        std::string::npos);
  const learn::Study child = study_of(lines, "five");
  const learn::Walk& walk = child.of(Model::Native);
  CHECK(walk.steps.back().diagram->name == "DOES> in k");
  CHECK(walk.steps.back().data == inspect::Cells{5});
  CHECK(child.of(Model::Direct).steps.empty());
}

TEST_CASE("a list whose code field is not the package's own is walked too") {
  const learn::Study study =
      study_of("needs seed preforth : twice dup + ; end-program : demo 21 pre twice ;", "demo");
  const learn::Walk& walk = study.of(Model::Native);
  CHECK(titles_of(walk).find("ENTER DOCOL NEXT dup NEXT DOCOL NEXT lit") != std::string::npos);
  CHECK(says(walk, "so twice goes on"));
}

TEST_CASE("a word that the interpreter uses is walked only when it is named") {
  const learn::Study study = study_of("", "7 dup");
  CHECK(study.of(Model::Native).steps.front().data == inspect::Cells{7});
  CHECK(study.of(Model::Native).steps.back().data == inspect::Cells{7, 7});
}

TEST_CASE("a walk that goes wrong says how") {
  const auto remark = [](const char* lines, const char* phrase) {
    return study_of(lines, phrase).of(Model::Native).remark;
  };
  CHECK(remark(": a 0 / ;", "1 a").starts_with("It ends in an error: division"));
  CHECK(remark(": a begin again ;", "a").starts_with("It does not return"));
  CHECK(remark(": a 2000 0 do loop ;", "a").starts_with("Only the first"));
  CHECK(study_of("1 constant k : a k ; 2 constant k", "a")
            .of(Model::Direct)
            .remark.ends_with("another result."));
  for (const char* phrase : {"", "nonsense", "nonsense dup", "if", ": half dup"}) {
    CHECK_THROWS_AS(study_of("", phrase), inspect::BadInput);
  }
}

TEST_CASE("a definition is cut from its source") {
  const auto cut = [](const char* text) {
    return learn::cut_definition(host::split_lines(text), "b").value_or("none");
  };
  CHECK(cut(": a ;  :  B ( ; ) .\" ; \" [char] ; ; b .") == ":  B ( ; ) .\" ; \" [char] ; ;");
  CHECK(cut("native : b \\ ;\n 1 ; 2") == ": b \\ ;\n 1 ;");
  CHECK(cut(": b 1") == "none");
  CHECK(cut("\\ : b ;") == "none");
}

}  // namespace
}  // namespace forthrex::test
