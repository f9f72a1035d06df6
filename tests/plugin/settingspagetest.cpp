// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/activation.h"
#include "profile/activation/newcomer.h"
#include "profile/activation/shellhook.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/settings/settings.h"
#include "profile/settings/settingsfile.h"
#include "support/files.h"
#include "tests/harness/driver.h"
#include "textures/backdrop/styles.h"
#include "thumbnailer/icons/fileicon.h"

#include <KCModule>
#include <KPluginFactory>
#include <QAction>
#include <QCheckBox>
#include <QDir>
#include <QLabel>
#include <QLayout>
#include <QRadioButton>
#include <QSlider>
#include <QTreeView>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Drives the built plugin by keyboard. save(), load() and defaults() are what the host's Apply, Reset and Defaults call.
class SettingsPageTest : public QObject
{
    Q_OBJECT

    enum Tab { LookTab, IconsTab, BackdropsTab, ProgramsTab, ChoicesTab, ExceptionsTab, TabCount };

    void open(int tab = IconsTab)
    {
        m_window = std::make_unique<QWidget>();
        const KPluginMetaData plugin(u"plasma/kcms/systemsettings_qwidgets/kcm_scenery"_s);
        m_page = KPluginFactory::instantiatePlugin<KCModule>(plugin, m_window.get()).plugin;
        QVERIFY(m_page);
        showAndActivate(*m_window);
        m_page->load();
        goToTab(tab);
    }

    void goToTab(int index)
    {
        press(*m_window, "tabs", QList<Qt::Key>(TabCount - 1, Qt::Key_Left) + QList<Qt::Key>(index, Qt::Key_Right));
    }

    Profile m_profile;
    std::unique_ptr<QWidget> m_window;
    KCModule *m_page = nullptr;

private Q_SLOTS:
    void init()
    {
        m_profile.write(u"../state/scenerystaterc"_s, ""); // A user who has met Scenery, and has look 1.
    }

    void cleanup()
    {
        m_window.reset();
        QFile::remove(settingsPath());
    }

    void eachControlChangesItsKey_data()
    {
        QTest::addColumn<int>("tab");
        QTest::addColumn<QByteArray>("control");
        QTest::addColumn<Qt::Key>("key");
        QTest::addColumn<QString>("value");
        QTest::addColumn<bool>("visible");
        const auto row = [](const char *setting, int tab, Qt::Key key, const QString &value, bool visible = true) {
            QTest::newRow(setting) << tab << QByteArray("kcfg_").append(setting) << key << value << visible;
        };
        row("icons", IconsTab, Qt::Key_Space, u"false"_s);
        row("depth", IconsTab, Qt::Key_Home, u"1"_s);
        row("mutation", IconsTab, Qt::Key_End, u"200"_s);
        // Look 1 ignores these two.
        row("saturation", IconsTab, Qt::Key_End, u"200"_s, false);
        row("faces", IconsTab, Qt::Key_Space, u"false"_s, false);
        row("ink", IconsTab, Qt::Key_Space, u"true"_s);
        row("typeMark", IconsTab, Qt::Key_Space, u"false"_s);
        row("badges", ProgramsTab, Qt::Key_Down, u"all"_s);
        row("fullIcons", ProgramsTab, Qt::Key_Space, u"false"_s);
        row("pages", ProgramsTab, Qt::Key_Down, u"plain"_s);
        row("signs", ProgramsTab, Qt::Key_Space, u"false"_s, false);
        row("dialogs", ProgramsTab, Qt::Key_Space, u"true"_s, false);
        row("editor", ProgramsTab, Qt::Key_Space, u"false"_s, false);
        row("terminal", ProgramsTab, Qt::Key_Space, u"false"_s, false);
        row("terminalColor", ProgramsTab, Qt::Key_Space, u"true"_s, false);
        row("terminalTint", ProgramsTab, Qt::Key_Space, u"true"_s, false);
        row("backdrops", BackdropsTab, Qt::Key_Space, u"false"_s);
        row("style", BackdropsTab, Qt::Key_End, backdropStyleNames().last());
        row("strength", BackdropsTab, Qt::Key_End, u"100"_s);
        row("scale", BackdropsTab, Qt::Key_Home, u"25"_s);
        row("monochrome", BackdropsTab, Qt::Key_Space, u"true"_s);
        row("renderer", BackdropsTab, Qt::Key_End, u"cpu"_s, false);
        row("cacheSize", BackdropsTab, Qt::Key_Up, u"65"_s, false);
        QTest::newRow("generators") << int{IconsTab} << "radial"_ba << Qt::Key_Space
                                    << u"spiral,shape,inside,path,scribble,symmetry,line,figure"_s << true;
    }

    void eachControlChangesItsKey()
    {
        QFETCH(int, tab);
        QFETCH(QByteArray, control);
        QFETCH(Qt::Key, key);
        QFETCH(QString, value);
        QFETCH(bool, visible);
        open(tab);
        const QImage before = pictureOf(*m_window, "preview");
        QVERIFY(!m_page->needsSave());
        QVERIFY(m_page->representsDefaults());

        press(*m_window, control.constData(), {key});
        QVERIFY(eventually([&] { return m_page->needsSave(); }));
        QCOMPARE(pictureOf(*m_window, "preview") != before, visible);
        QVERIFY(!QFile::exists(settingsPath()));

        m_page->save();
        QVERIFY(!m_page->needsSave());
        QCOMPARE(SettingsFile().text(QString::fromLatin1(QTest::currentDataTag())), value);

        open();
        QVERIFY(!m_page->representsDefaults());
        m_page->defaults();
        QVERIFY(eventually([&] { return m_page->needsSave(); }));
        QCOMPARE(pictureOf(*m_window, "preview"), before);
        m_page->save();
        QVERIFY(*currentSettings() == Settings::defaults());
    }

    void everyKeyHasAControl()
    {
        open();
        for (const QString &key : SettingsFile().keys()) {
            QVERIFY2(m_window->findChild<QWidget *>(QString("kcfg_"_L1 + key)), qPrintable(key));
        }
    }

    void aLookIsChosenByItsPictureOrItsButton()
    {
        open(LookTab);
        const QImage first = pictureOf(*m_window, "preview");
        const QImage stickers = pictureOf(*m_window, "look1Picture");
        QVERIFY(pictureOf(*m_window, "look2Picture") != stickers);
        press(*m_window, "look1", {Qt::Key_Space});
        QVERIFY(find<QRadioButton>(*m_window, "look1").isChecked() && !m_page->needsSave());

        QTest::mouseClick(&widget(*m_window, "look2Picture"), Qt::LeftButton);
        QVERIFY(eventually([&] { return m_page->needsSave(); }));
        QVERIFY(!find<QRadioButton>(*m_window, "look1").isChecked());
        QVERIFY(pictureOf(*m_window, "preview") != first);
        QCOMPARE(pictureOf(*m_window, "look1Picture"), stickers);
        m_page->save();
        QCOMPARE(currentSettings()->look, 2);

        press(*m_window, "look1", {Qt::Key_Space});
        m_page->save();
        QCOMPARE(currentSettings()->look, 1);
    }

    void aNewcomerSeesAndSavesTheNewestLook()
    {
        for (const QString &trace : {u"../state"_s, u"../data/scenery"_s, u"../cache/scenery"_s, u"../config"_s}) {
            QVERIFY(QDir(m_profile.path(trace)).removeRecursively());
        }
        const std::optional<int> newest = lookForNewcomer();
        open();
        QVERIFY(newest > 1 && widget(*m_window, "kcfg_look").property("look") == newest.value_or(0));
        QVERIFY(!m_page->needsSave() && !QFile::exists(settingsPath()));
        press(*m_window, "kcfg_depth", {Qt::Key_End});
        m_page->save();
        QCOMPARE(currentSettings()->look, newest);
    }

    void theHookIsAddedAndRemoved()
    {
        qputenv("SHELL", "/bin/bash");
        open(ProgramsTab);
        for (const bool wanted : {true, false}) {
            press(*m_window, "hook", {Qt::Key_Space});
            QVERIFY(m_page->needsSave() && hasShellHook() != wanted);
            m_page->save();
            QVERIFY(!m_page->needsSave() && hasShellHook() == wanted);
        }
    }

    void defaultsKeepTheLook()
    {
        writeFile(settingsPath(), "[General]\nlook=2\n[Icons]\ndepth=5\n");
        open();
        m_page->defaults();
        m_page->save();
        QVERIFY(m_page->representsDefaults());
        QCOMPARE(currentSettings()->depth, Settings::defaults().depth);
        QCOMPARE(currentSettings()->look, 2);
    }

    void theSampleShowsWhatDolphinWill_data()
    {
        QTest::addColumn<QByteArray>("entry");
        QTest::addColumn<QStringList>("withIcon");
        const QStringList always = {u"main.cpp"_s, u"sketch.deb"_s};
        const QStringList unpreviewed = {u"report.docx"_s, u"budget.xlsx"_s, u"waltz.mp3"_s};
        QTest::newRow("by default") << ""_ba << always + unpreviewed + QStringList{u"today.md"_s};
        QTest::newRow("without full icons") << "fullIcons=false"_ba << always + QStringList{u"notes.md"_s};
        QTest::newRow("icons for pages") << "pages=icon"_ba << always + unpreviewed + QStringList{u"today.md"_s, u"bill 1.pdf"_s};
        QTest::newRow("without icons") << "icons=false"_ba << QStringList();
    }

    void theSampleShowsWhatDolphinWill()
    {
        QFETCH(QByteArray, entry);
        QFETCH(QStringList, withIcon);
        writeFile(settingsPath(), QByteArray("[Icons]\ntypeMark=false\n" + entry + '\n'));
        open();
        find<Canvas>(*m_window, "preview").setFixedSize(560, 204);
        const QImage sample = pictureOf(*m_window, "preview");
        // "today.md" is a link to "notes.md", for which this size has no room.
        for (const QString &name :
             u"main.cpp|sketch.deb|report.docx|budget.xlsx|waltz.mp3|today.md|notes.md|bill 1.pdf|hills.jpg|tide.mp3"_s.split(u'|')) {
            const QImage aboveTheLinkMark = fileIcon(name, *currentSettings(), {.size = 64}).copy(0, 0, 64, 42);
            QVERIFY2(findIcon(sample, aboveTheLinkMark, 2).isEmpty() != withIcon.contains(name), qPrintable(name));
        }
    }

    void resetGoesBackToTheSavedValues()
    {
        writeFile(settingsPath(), "[Icons]\ndepth=5\n");
        open();
        press(*m_window, "kcfg_depth", {Qt::Key_Home});
        press(*m_window, "switch", {Qt::Key_Space});
        m_page->load();
        QCOMPARE(find<QSlider>(*m_window, "kcfg_depth").value(), 5);
        QVERIFY(find<QCheckBox>(*m_window, "switch").isChecked());
        QVERIFY(!m_page->needsSave());
    }

    void eachGeneratorHasAPictureInTheChosenLook()
    {
        QList<QImage> pictures;
        for (const char *settings : {"look=1", "look=3", "look=3\niconLook=doodles"}) {
            writeFile(settingsPath(), settings);
            open();
            for (const QString &generator : Settings::defaults().generators) {
                const QImage picture = find<QCheckBox>(*m_window, qPrintable(generator)).icon().pixmap(32).toImage();
                QVERIFY(!picture.isNull() && !pictures.contains(picture));
                pictures.append(picture);
            }
        }
    }

    void oneGeneratorAlwaysStays()
    {
        writeFile(settingsPath(), "[Icons]\ngenerators=line\n");
        open();
        press(*m_window, "line", {Qt::Key_Space});
        QVERIFY(find<QCheckBox>(*m_window, "line").isChecked());
        QVERIFY(!m_page->needsSave());
    }

    void foldersAreAddedAndRemoved()
    {
        const QString folder = m_profile.path(u"a, b"_s);
        QDir().mkpath(folder);
        open(ExceptionsTab);
        press(*m_window, "addFolder", {Qt::Key_Space});
        answerFileDialog(*m_window, folder);
        QVERIFY(m_page->needsSave());
        m_page->save();
        QCOMPARE(currentSettings()->excluded, QStringList{folder});

        press(*m_window, "folders", {Qt::Key_Home});
        press(*m_window, "removeFolder", {Qt::Key_Space});
        m_page->save();
        QCOMPARE(currentSettings()->excluded, QStringList());
    }

    void applyKeepsWhatOthersSavedMeanwhile()
    {
        open();
        writeFile(settingsPath(), "[Backdrops]\nstrength=7\n");
        press(*m_window, "kcfg_depth", {Qt::Key_End});
        m_page->save();
        QCOMPARE(currentSettings()->strength, 7);
        QCOMPARE(currentSettings()->depth, 6);
    }

    void aBadValueIsReported()
    {
        writeFile(settingsPath(), "[Icons]\ndepth=deep\n");
        open();
        QVERIFY(noticeOf(*m_window).contains(u"“deep”"_s));
    }

    void aDamagedFileIsNeverOverwritten()
    {
        const QByteArray damaged = "[Icons]\nthis is no entry\n";
        writeFile(settingsPath(), damaged);
        open();
        QVERIFY(noticeOf(*m_window).contains("line 2"_L1));
        press(*m_window, "kcfg_depth", {Qt::Key_End});
        m_page->save();
        QVERIFY(noticeOf(*m_window).contains("was not changed"_L1));
        QVERIFY(m_page->needsSave());
        QCOMPARE(readFile(settingsPath(), 1000), damaged);

        m_page->findChild<QAction *>("setAside")->trigger();
        QVERIFY(eventually([&] { return noticeOf(*m_window).contains("was kept"_L1); }));
        QCOMPARE(readFile(settingsPath() + ".damaged"_L1, 1000), damaged);
        press(*m_window, "kcfg_depth", {Qt::Key_End});
        m_page->save();
        QCOMPARE(currentSettings()->depth, 6);
    }

    void theSwitchWorksOnApply()
    {
        open();
        for (const bool on : {false, true, false, true}) {
            press(*m_window, "switch", {Qt::Key_Space});
            QVERIFY(m_page->needsSave());
            QCOMPARE(isSwitchedOn(), !on);
            m_page->save();
            QCOMPARE(isSwitchedOn(), on);
            QCOMPARE(currentSettings()->backdrops, on);
            QCOMPARE(currentSettings()->badges == Settings::Badges::Auto, on);
            QCOMPARE(find<QCheckBox>(*m_window, "switch").isChecked(), on);
        }
    }

    void anAdministratorsDefaultsAndLocksHold()
    {
        m_profile.write(u"site/sceneryrc"_s, "[Icons]\ndepth=5\n[Backdrops]\nstyle[$i]=grain\n");
        qputenv("XDG_CONFIG_DIRS", m_profile.path(u"site"_s).toUtf8());
        const auto restore = qScopeGuard([] { qunsetenv("XDG_CONFIG_DIRS"); });
        writeFile(settingsPath(), "depth=2\n");
        open();
        QVERIFY(!widget(*m_window, "kcfg_style").isEnabled() && widget(*m_window, "kcfg_depth").isEnabled());
        goToTab(BackdropsTab);
        press(*m_window, "kcfg_backdrops", {Qt::Key_Space, Qt::Key_Space});
        QVERIFY(!widget(*m_window, "kcfg_style").isEnabled() && widget(*m_window, "kcfg_scale").isEnabled());
        m_page->defaults();
        m_page->save();
        QVERIFY(m_page->representsDefaults());
        QVERIFY(currentSettings()->depth == 5 && currentSettings()->style == styleNamed("grain"));
    }

    void defaultsDoNotSwitchItBackOn()
    {
        writeFile(settingsPath(), "[Icons]\ndepth=5\n");
        switchOff();
        open();
        m_page->defaults();
        m_page->save();
        QCOMPARE(currentSettings()->depth, Settings::defaults().depth);
        QVERIFY(!currentSettings()->icons);
        QVERIFY(!currentSettings()->backdrops);
    }

    void choicesAreExportedAndImported()
    {
        pinIcon({u"a.txt"_s}, 4);
        writeFile(settingsPath(), "[Icons]\ndepth=5\n");
        open(ChoicesTab);
        press(*m_window, "exportChoices", {Qt::Key_Space});
        answerFileDialog(*m_window, m_profile.path(u"mine"_s));
        QVERIFY(eventually([&] { return noticeOf(*m_window).contains("exported"_L1); }));
        unpinIcon({u"a.txt"_s});
        QFile::remove(settingsPath());
        m_page->load();

        press(*m_window, "importChoices", {Qt::Key_Space});
        answerFileDialog(*m_window, m_profile.write(u"broken.json"_s, "{"));
        QVERIFY(eventually([&] { return noticeOf(*m_window).startsWith("Nothing was imported"_L1); }));
        press(*m_window, "importChoices", {Qt::Key_Space});
        answerFileDialog(*m_window, m_profile.path(u"mine.json"_s));
        QVERIFY(eventually([&] { return noticeOf(*m_window) == u"1 choice was imported."; }));
        QCOMPARE(currentIconPins().find(u"a.txt"_s).variation, 4);
        QCOMPARE(m_window->findChild<QSlider *>("kcfg_depth")->value(), 5);
    }

    void choicesAreSearchedReorderedAndRemoved()
    {
        discardData();
        pinIcon({u"a.txt"_s}, 4);
        colorIcon({u"ACME*"_s, u"*.pdf"_s}, Rgb{0, 1, 0}, IconScope::Pattern);
        pinBackdrop({Location::fromText(m_profile.path())}, {.seed = 1});
        open(ChoicesTab);
        const QAbstractItemModel &list = *find<QTreeView>(*m_window, "choices").model();
        const auto comesToList = [&](const QString &expected) {
            return eventually([&] {
                QStringList targets;
                for (int row = 0; row < list.rowCount(); ++row) {
                    targets.append(list.index(row, 0).data().toString());
                }
                return targets.join(u'|') == expected;
            });
        };
        QVERIFY(comesToList(u"Names like ACME*|Names like *.pdf|a.txt|~"_s));
        QCOMPARE(meanDifference(list.index(2, 0).data(Qt::DecorationRole).value<QPixmap>().toImage(),
                                fileIcon(u"a.txt"_s, *currentSettings(), {.size = 32, .pin = {4}})),
                 0);

        press(*m_window, "choices", {Qt::Key_Home, Qt::Key_Down});
        press(*m_window, "raiseRule", {Qt::Key_Space});
        QVERIFY(comesToList(u"Names like *.pdf|Names like ACME*|a.txt|~"_s));
        QCOMPARE(currentIconPins().choiceFor(u"ACME.pdf"_s).value_or(IconChoice()).text, u"*.pdf"_s);

        type(*m_window, "searchChoices", u"names"_s);
        QVERIFY(comesToList(u"Names like *.pdf|Names like ACME*"_s));
        find<QTreeView>(*m_window, "choices").selectAll();
        press(*m_window, "removeChoice", {Qt::Key_Space});
        QVERIFY(comesToList({}) && !currentIconPins().choiceFor(u"ACME.pdf"_s));
        press(*m_window, "undoChoice", {Qt::Key_Space});
        QVERIFY(comesToList(u"Names like *.pdf|Names like ACME*"_s));
    }

    void isAccessibleAndTranslatable()
    {
        open();
        for (int tab = 0; tab < TabCount; ++tab) {
            goToTab(tab);
            QCOMPARE(inaccessibleControls(*m_window).join(u'\n'), QString());
        }
        // The two faults that are planted here show that the checks can fail.
        m_window->layout()->addWidget(new QLabel(u"Planted"_s));
        (new QSlider(m_window.get()))->show();
        QCOMPARE(inaccessibleControls(*m_window).size(), 1);
        QCOMPARE(untranslatableTexts(*m_window, {u"plugin/settings"_s, u"widgets"_s}).join(u'\n'), u"Planted"_s);
    }
};

QTEST_MAIN(SettingsPageTest)

#include "settingspagetest.moc"
