package com.android.init;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassPathsTest {
    private static final String OF_BUILD = "bootdroid.build.BOOTCLASSPATH";

    @BeforeEach
    void haveABuild() {
        System.setProperty(OF_BUILD, "a:b:new");
    }

    @AfterEach
    void forgetIt() {
        System.clearProperty(OF_BUILD);
    }

    @ParameterizedTest
    @CsvSource({
        "a:b, a:b:new",
        "a:b:mine, a:b:new:mine",
        "mine:a:b, mine:a:b:new",
        "my-a:b, my-a:b:a:new",
        "mine, mine:a:b:new",
        "new:mine:b:a, new:mine:b:a"
    })
    void theBuildsJarsAreAddedAndTheUsersKeepTheirPlace(String edited, String completed) {
        assertThat(ClassPaths.complete("BOOTCLASSPATH", edited)).isEqualTo(completed);
    }

    @Test
    void otherVariablesStayAsTheyAre() {
        assertThat(ClassPaths.complete("CLASSPATH", "a")).isEqualTo("a");
    }
}
