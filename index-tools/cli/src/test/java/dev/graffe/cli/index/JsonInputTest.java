package dev.graffe.cli.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonInputTest extends IndexFixture {
  private Path json(String text) throws IOException {
    return file("a.json", text.replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'text':'mug','weight':4},{'text':'pot'}]",
        "\uFEFF[\r\n {\r\n  'text': 'mug',\r\n  'weight': 4.0\r\n },\r\n null, {'text': 'pot'}\r\n]\r\n",
        "{'goods':[{'text':'mug','weight':4},{'text':'pot'}]}",
        "{'goods':[\n{'text':'mug','weight':4}\n,{'text':'pot'}\n]}",
        "{\n'links':[{'to':'x'}],'data':{'goods':[{'text':'mug','weight':4},{'text':'pot'}]},'n':2}",
        "{\n 'text': 'mug',\n 'weight': 4\n}\n{\n 'text': 'pot'\n}",
        "[{'text':'mug','weight':4}]\n[{'text':'pot'}]",
        "['mug','pot','mug','mug','mug']",
        "{'words':['mug','pot','mug','mug','mug']}",
        "```json\n[{'text':'mug','weight':4},{'text':'pot'}]\n```"
      })
  void everyShapeGivesTheSameEntries(String text) throws IOException {
    Run.piped(text.replace('\'', '"'), "build", "-", "--index", index()).succeeds();
    assertThat(entries(index())).containsExactly(Entry.of("mug", 4), Entry.of("pot"));
  }

  @Test
  void streamsAnArrayOfAnyLengthOnOneLine() throws IOException {
    String record = "{'title':'żółć😀','n':1.50},";
    run("build", json("{'all':[" + record.repeat(60_000) + "{'title':'end'}]}"), "--text=title")
        .succeeds();
    assertThat(entries(index()))
        .containsExactly(Entry.of("żółć😀", 60_000).withField("n", "1.50"), Entry.of("end"));
  }

  @Test
  void aDottedNameReachesANestedValueAndIsRemembered() throws IOException {
    String book =
        "[{'ids':[%d,0],'name':{'EN':'%s'},'sales':{'all':1.500},'by':[{'name':'Ann'},{'name':'Bo'}],'a.b':'x'}]";
    run(
            "build",
            json(book.formatted(1, "Dune")),
            "--id=ids.0",
            "--text=name.en",
            "--weight=sales.all",
            "--tag=by.name",
            "--field=a.b")
        .succeeds();
    run("update", json(book.formatted(2, "Emma"))).succeeds();
    assertThat(entry("1").text()).isEqualTo("Dune");
    assertThat(entry("2"))
        .isEqualTo(
            Entry.of("Emma", 2)
                .withId("2")
                .withTag("by.name", "Ann")
                .withTag("by.name", "Bo")
                .withField("a.b", "x"));
    run("build", json(book.formatted(1, "Dune")), "--text=name.en", "--tag=by.age")
        .fails(1, "no row has the key 'by.age'");
  }

  @Test
  void anOptionChoosesAmongArrays() throws IOException {
    Path two = json("{'old':[{'text':'mug'}],'new':[{'text':'pot'}]}");
    run("build", two).fails(1, "'old', 'new'", "--records");
    assertThat(run("build", two, "--records=new").succeeds().err())
        .contains("another array", "'old'");
    assertThat(entries(index())).containsExactly(Entry.of("pot"));
    run("build", two, "--records=all").fails(1, "no array under the key 'all'");
    run("build", json("{\n'text':'shop','goods':[{'text':'mug'}]}"))
        .fails(1, "'goods'", "--records");
  }

  @Test
  void aLineWithATextStaysOneEntry() throws IOException {
    Run built = run("build", json("{'kinds':[{'text':'red'}],'text':'mug'}")).succeeds();
    assertThat(entries(index())).extracting(Entry::text).containsExactly("mug");
    assertThat(built.err()).contains("--records kinds");
  }

  @Test
  void aBadRecordCanBeSkippedButBrokenSyntaxCannot() throws IOException {
    Path odd = json("[\n{'text':'mug'},\n{'text':'pot','weight':-1},\n7]");
    run("build", odd).fails(1, "line 3", "negative");
    assertThat(run("build", odd, "--skip-bad-rows").succeeds().err()).contains("2 rows skipped");
    run("build", json("[\n{'text':'mug'},\n{'text':"), "--skip-bad-rows")
        .fails(1, "line 3", "not well-formed");
    run("build", json("{'goods':[{'title':'mug'}]}")).fails(1, "'title'", "--text");
    run("build", json("{'text':\n{'text':'pot'}\n{'text':'pan'}"), "--skip-bad-rows").succeeds();
    assertThat(entries(index())).extracting(Entry::text).containsExactlyInAnyOrder("pot", "pan");
  }
}
