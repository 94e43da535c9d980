package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTablesTest {
    @TempDir
    Path folder;

    private Dataset load(String json) {
        return Loading.table(folder, json.replace('\'', '"').replace('~', '\''), "y");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'a':{'7':1.5,'3':2.5},'b':{'7':5,'3':6},'y':{'3':20,'7':10}}",
                "{'7':{'a':1.5,'b':5,'y':10},'3':{'a':2.5,'b':6,'y':20}}",
                "{'columns':['a','b','y'],'index':[7,3],'data':[[1.5,5,10],[2.5,6,20]]}",
                "{'data':[[1.5,5,10],[2.5,6,20]],'index':[7,3],'columns':[['in','a'],['in','b'],['y','']]}",
                "{'(~in~, ~a~)':{'7':1.5,'3':2.5},'(~in~, ~b~)':{'7':5,'3':6},'(~out~, ~y~)':{'7':10,'3':20}}",
                "{'schema':{'fields':[{'name':'index'}],'primaryKey':['index']},'data':[{'index':7,'a':1.5,'b':5,'y':10},{'index':3,'a':2.5,'b':6,'y':20}]}",
                "[['run','a','b','y'],[7,1.5,5,10],[3,2.5,6,20]]",
                "['run','a','b','y']\n[7,1.5,5,10]\n[3,2.5,6,20]\n"
            })
    void everyLayoutKeepsTheIndexAsTheId(String json) {
        Dataset dataset = load(json);

        assertThat(dataset.ids()).containsExactly("7", "3");
        assertThat(Loading.inputs(dataset)).containsExactly("a", "b");
        assertThat(dataset.runs().columns()).isDeepEqualTo(new double[][] {{1.5, 2.5}, {5, 6}});
        assertThat(Loading.response(dataset)).containsExactly(10, 20);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{'y':{'c2':20,'c1':10}}", "{'c2':20,'c1':10}", "{'name':'y','index':['c2','c1'],'data':[20,10]}"
            })
    void tablesAndSeriesAreJoinedByTheirIndex(String responses) {
        Dataset dataset = Loading.study(
                folder,
                "runs: {inputs: x.json, responses: y.json}\nresponses: [y]\n",
                "x.json",
                "{\"a\":{\"c1\":1,\"c2\":2}}",
                "y.json",
                responses.replace('\'', '"'));

        assertThat(Loading.response(dataset)).containsExactly(10, 20);
    }

    @Test
    void bareValuesAreATableWithoutAHeader() {
        assertThat(Loading.response(Loading.table(folder, "[[0.5,2],[0.7,3],[0.1,4]]", "column2")))
                .containsExactly(2, 3, 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'a':[1,2,3],'y':[1,2]}                                | `y` has 2 values, but `a` has 3
            {'columns':['a','y'],'data':[[1,2],[3,4,5]]}           | row 2 has 3 values, but row 1 has 2
            {'columns':['a','y'],'data':[[1,2,3],[3,4,5]]}         | `columns` has 2 values
            {'columns':['a','y'],'index':[1],'data':[[1,2],[3,4]]} | `index` has 1 value, but `data` has 2
            {'columns':['a','a','y'],'data':[[1,2,3],[3,4,5]]}     | two columns are called `a`
            {'r1':{'a':1,'y':2},'r1':{'a':2,'y':3}}                | the key `r1` is repeated
            [{'a':1,'y':2},/<<<<<<< HEAD/{'a':2,'y':3}]            | line 2: this is a conflict marker
            a,y/1,2/<<<<<<< HEAD/2,3/=======/2,4/>>>>>>> topic     | line 3: this is a conflict marker
            """)
    void contradictionsAreNamed(String json, String message) {
        assertThatThrownBy(() -> load(json.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPointerToGitLfsIsNamed() {
        assertThatThrownBy(() -> load(
                        "version https://git-lfs.github.com/spec/v1\noid sha256:" + "4d".repeat(32) + "\nsize 12345\n"))
                .hasMessageContainingAll("Git LFS", "git lfs pull");
    }

    @Test
    void keysThatAreNumbersAreNoRun() {
        assertThat(Loading.response(Loading.table(folder, "[{\"5\":0.5,\"6\":2},{\"5\":0.7,\"6\":3}]", "6")))
                .containsExactly(2, 3);
    }
}
