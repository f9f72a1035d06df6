// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/backdropchooser.h"
#include "app/choose/iconchooser.h"
#include "app/choose/lookdialog.h"
#include "app/choose/texturemap.h"
#include "profile/activation/shellhook.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/store/store.h"
#include "tests/harness/driver.h"
#include "textures/backdrop/styles.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/iconwords.h"
#include "widgets/samplefolder.h"

#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressBar>
#include <QTabWidget>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

class ChooseTest : public QObject
{
    Q_OBJECT

    Location makeFolder(const QString &name) const
    {
        QDir().mkpath(m_profile.path(name));
        return Location::fromText(m_profile.path(name));
    }

    static BackdropPin pinAt(const Location &folder)
    {
        return identifyFolder(folder).pin.value_or(BackdropPin{.kind = BackdropPin::Kind::Automatic});
    }

    static int variationOf(const QString &name)
    {
        return currentIconPins().find(name).variation;
    }

    static bool isAccepted(const QDialog &dialog)
    {
        return eventually([&] { return dialog.result() == QDialog::Accepted; });
    }

    static bool mapArrives(QDialog &dialog)
    {
        return eventually([&] { return find<TextureMap>(dialog, "map").isReady(); });
    }

    Profile m_profile;

private Q_SLOTS:
    void cleanup()
    {
        QDir(dataFolder()).removeRecursively();
    }

    void theIconThatIsShownIsPinned()
    {
        IconChooser chooser({u"notes.txt"_s});
        showAndActivate(chooser);
        auto &grid = find<QListWidget>(chooser, "candidates");
        const QImage shown = grid.item(7)->icon().pixmap(grid.iconSize()).toImage();
        QTest::mouseClick(grid.viewport(), Qt::LeftButton, {}, grid.visualItemRect(grid.item(7)).center());
        press(chooser, "choose", {Qt::Key_Space});
        QVERIFY(isAccepted(chooser));
        const int variation = variationOf(u"notes.txt"_s);
        QCOMPARE(variation, 7);
        QCOMPARE(meanDifference(shown, fileIcon(u"notes.txt"_s, *currentSettings(), {.size = shown.width(), .pin = {variation}})), 0);
    }

    void aSubjectIsFoundByItsWordsAndPinned()
    {
        IconChooser chooser({u"notes.txt"_s});
        showAndActivate(chooser);
        press(chooser, "kinds", {Qt::Key_Right});
        QCOMPARE_GT(find<QListWidget>(chooser, "subjects").count(), 100);
        QCOMPARE(inaccessibleControls(chooser).join(u','), QString());
        type(chooser, "query", u"gryphon"_s);
        QVERIFY(find<QLabel>(chooser, "hint").text().contains("gryphon"_L1) && !widget(chooser, "choose").isEnabled());
        type(chooser, "query", u"green heron"_s);
        press(chooser, "choose", {Qt::Key_Space});
        QVERIFY(isAccepted(chooser));
        const IconPin pin = currentIconPins().find(u"notes.txt"_s);
        QCOMPARE(descriptionOf(IconSource(u"notes.txt"_s, *currentSettings(), pin).mentions()), u"green heron"_s);

        IconChooser again({u"notes.txt"_s});
        showAndActivate(again);
        QCOMPARE(find<QListWidget>(again, "subjects").currentItem()->toolTip(), u"green heron"_s);
    }

    void customizeShowsTheUsersFolderAndSavesTheChoices()
    {
        qputenv("SHELL", "/bin/bash");
        const auto forget = qScopeGuard([] { QFile::remove(settingsPath()); });
        m_profile.write(u"own/Letters/landlord.odt"_s, "");
        LookDialog dialog(Location::fromText(m_profile.path(u"own"_s)));
        showAndActivate(dialog);
        for (const int look : {1, 2}) {
            Settings settings = *currentSettings();
            settings.look = look;
            const QImage icon = fileIcon(u"landlord.odt"_s, settings, {.size = 64}).copy(0, 0, 64, 36);
            QVERIFY(!findIcon(pictureOf(dialog, look == 1 ? "look1Picture" : "look2Picture"), icon, 2).isEmpty());
        }
        QCOMPARE(inaccessibleControls(dialog), QStringList());
        press(dialog, "look2", {Qt::Key_Space});
        press(dialog, "strength", {Qt::Key_Home, Qt::Key_Right});
        press(dialog, "dialogs", {Qt::Key_Space});
        press(dialog, "hook", {Qt::Key_Space, Qt::Key_Return});
        QVERIFY(isAccepted(dialog));
        QVERIFY(currentSettings()->look == 2 && currentSettings()->strength == 1 && currentSettings()->dialogs && hasShellHook());
    }

    void namesAreTakenInTurnOrAllAtOnce()
    {
        pinIcon({u"a"_s}, 500);
        IconChooser chooser({u"a"_s, u"b"_s, u"c"_s});
        showAndActivate(chooser);
        auto &grid = find<QListWidget>(chooser, "candidates");
        QCOMPARE(grid.currentItem()->text(), u"500"_s);
        press(chooser, "candidates", {Qt::Key_Home, Qt::Key_Return});
        QVERIFY(eventually([&] { return grid.count() == 24; }));
        QVERIFY(!currentIconPins().choiceFor(u"a"_s));

        press(chooser, "forAll", {Qt::Key_Space});
        press(chooser, "more", {Qt::Key_Space});
        press(chooser, "candidates", {Qt::Key_End, Qt::Key_Return});
        QVERIFY(isAccepted(chooser));
        QCOMPARE((QList{variationOf(u"a"_s), variationOf(u"b"_s), variationOf(u"c"_s)}), (QList{0, 47, 47}));
        const auto iconOf = [](const QString &name) { return fileIcon(name, *currentSettings(), {.pin = currentIconPins().find(name)}); };
        QCOMPARE(iconOf(u"c"_s), iconOf(u"b"_s));
    }

    void aColorForAPatternReplacesTheNamesOwnPin()
    {
        pinIcon({u"ACME offer.odt"_s}, 3);
        IconChooser chooser({u"ACME offer.odt"_s, u"acme-2.pdf"_s});
        showAndActivate(chooser);
        press(chooser, "candidates", {Qt::Key_Home});
        QTest::mouseClick(&widget(chooser, "green"), Qt::LeftButton);
        press(chooser, "scope", {Qt::Key_End});
        QCOMPARE(find<QLineEdit>(chooser, "pattern").text(), u"ACME*"_s);
        QCOMPARE(find<QLabel>(chooser, "hint").text(), u"A choice holds in every folder."_s);
        type(chooser, "pattern", u"ACME["_s);
        QVERIFY(!widget(chooser, "choose").isEnabled() && find<QLabel>(chooser, "hint").text().contains("without a ]"_L1));
        type(chooser, "pattern", u"ACME*"_s);
        press(chooser, "choose", {Qt::Key_Space});
        QVERIFY(isAccepted(chooser));
        QCOMPARE(scenery({"pin", "list"}).out, "pattern\tACME*\tvariation=0 look=0 color=#36a450\n");
        QCOMPARE(scenery({"undo"}).status, 0);
        QCOMPARE(scenery({"pin", "list"}).out, "icon\tACME offer.odt\tvariation=3 look=1\n");
    }

    void aSymbolAndAPictureAreChosen()
    {
        IconChooser chooser({u"Taxes"_s, u"Trip.odt"_s});
        showAndActivate(chooser);
        find<QTabWidget>(chooser, "kinds").setCurrentIndex(2);
        type(chooser, "symbol", u"no such icon"_s);
        QVERIFY(!widget(chooser, "choose").isEnabled());
        press(chooser, "symbols", {Qt::Key_End, Qt::Key_Return});
        QVERIFY(eventually([] { return currentIconPins().find(u"Taxes"_s).symbol == u"🚧"; }));

        QVERIFY(eventually([&] { return find<QTabWidget>(chooser, "kinds").currentIndex() == 0; }));
        find<QTabWidget>(chooser, "kinds").setCurrentIndex(3);
        press(chooser, "browse", {Qt::Key_Space});
        answerFileDialog(chooser, m_profile.write(u"text.png"_s, "text"));
        QVERIFY(eventually([&] { return noticeOf(chooser).contains("not a picture"_L1); }));
        press(chooser, "browse", {Qt::Key_Space});
        answerFileDialog(chooser, sourcePath(u"scripts/samples/photo-lake.jpg"_s));
        QVERIFY(eventually([&] { return widget(chooser, "choose").isEnabled(); }));
        press(chooser, "choose", {Qt::Key_Space});
        QVERIFY(isAccepted(chooser));
        QVERIFY(currentIconPins().find(u"Trip.odt"_s).picture.endsWith(".jpg"_L1));
    }

    void aBackdropGetsAColorOrATiledPicture()
    {
        const Location folder = makeFolder(u"own"_s);
        for (const bool picture : {false, true}) {
            BackdropChooser chooser({folder});
            showAndActivate(chooser);
            if (picture) {
                press(chooser, "browse", {Qt::Key_Space});
                answerFileDialog(chooser, sourcePath(u"scripts/samples/photo-lake.jpg"_s));
                QVERIFY(eventually([&] { return widget(chooser, "fit").isEnabled(); }));
                press(chooser, "fit", {Qt::Key_End});
            } else {
                QTest::mouseClick(&widget(chooser, "red"), Qt::LeftButton);
            }
            const QImage previewed = pictureOf(chooser, "preview");
            press(chooser, "choose", {Qt::Key_Space});
            QVERIFY(isAccepted(chooser));
            QVERIFY(picture ? pinAt(folder).fit == BackdropPin::Fit::Tile : pinAt(folder).color.has_value());
            QCOMPARE(sampleFolder(identifyFolder(folder), *currentSettings())(find<Canvas>(chooser, "preview").frame()), previewed);
        }
    }

    void aFailureKeepsTheWindowOpen()
    {
        const Location folder = makeFolder(u"gone"_s);
        BackdropChooser chooser({folder});
        showAndActivate(chooser);
        QVERIFY(mapArrives(chooser));
        QDir().rmdir(folder.path);
        press(chooser, "map", {Qt::Key_Left, Qt::Key_Return});
        QVERIFY(eventually([&] { return noticeOf(chooser).contains("is not a folder"_L1); }));
        QVERIFY(chooser.isVisible());
    }

    void pointingPreviewsAndAClickPins()
    {
        const QList<Location> folders = {makeFolder(u"one"_s), makeFolder(u"two"_s)};
        BackdropChooser chooser(folders);
        showAndActivate(chooser);
        QVERIFY(mapArrives(chooser));
        const QImage before = pictureOf(chooser, "preview");
        const QPoint spot = widget(chooser, "map").mapTo(&chooser, QPoint(70, 120));
        QTest::mouseMove(chooser.windowHandle(), spot);
        const QImage previewed = pictureOf(chooser, "preview");
        QVERIFY(previewed != before);
        QVERIFY(!identifyFolder(folders[0]).pin);

        QTest::mouseClick(chooser.windowHandle(), Qt::LeftButton, {}, spot);
        QVERIFY(isAccepted(chooser));
        QVERIFY(!pinAt(folders[0]).parameters.empty());
        QVERIFY(pinAt(folders[0]) == pinAt(folders[1]));
        QCOMPARE(sampleFolder(identifyFolder(folders[0]), *currentSettings())(find<Canvas>(chooser, "preview").frame()), previewed);
    }

    void theKeyboardChoosesStyleSpotAndSubfolders()
    {
        const Location folder = makeFolder(u"keys"_s);
        BackdropChooser chooser({folder});
        showAndActivate(chooser);
        press(chooser, "styles", {Qt::Key_Right});
        press(chooser, "otherShapes", {Qt::Key_Space});
        press(chooser, "subfolders", {Qt::Key_Space});
        QVERIFY(mapArrives(chooser));
        press(chooser, "map", {Qt::Key_Home, Qt::Key_PageUp, Qt::Key_Left, Qt::Key_Right, Qt::Key_Down, Qt::Key_Return});
        QVERIFY(isAccepted(chooser));
        const BackdropPin pin = pinAt(makeFolder(u"keys/below"_s));
        QVERIFY(pin.style == styleNamed("grain"));
        QCOMPARE(pin.seed, Seed{1});

        // The next window opens on that spot.
        BackdropChooser next({folder});
        showAndActivate(next);
        QVERIFY(mapArrives(next));
        press(next, "map", {Qt::Key_Right});
        QCOMPARE(widget(next, "map").accessibleDescription(), u"Column 3 of 12, row 2 of 8"_s);
        press(next, "automatic", {Qt::Key_Space});
        QVERIFY(isAccepted(next));
        QVERIFY(!identifyFolder(folder).pin);
    }

    void anUncachedMapShowsProgressAndCanBeCancelled()
    {
        QDir(Preview::Cache::defaultFolder()).removeRecursively();
        const Location folder = makeFolder(u"slow"_s);
        BackdropChooser chooser({folder});
        chooser.show();
        QVERIFY(!find<TextureMap>(chooser, "map").isReady());
        bool progressed = false;
        const auto *bar = chooser.findChild<QProgressBar *>();
        connect(bar, &QProgressBar::valueChanged, this, [&] { progressed = progressed || bar->isVisible(); });
        QVERIFY(eventually([&] { return progressed; }));
        QTest::keyClick(&widget(chooser, "map"), Qt::Key_Escape);
        QVERIFY(!chooser.isVisible());
        QVERIFY(!identifyFolder(folder).pin);
    }

    void areAccessibleAndTranslatable()
    {
        IconChooser icons({u"1"_s, u"b"_s});
        BackdropChooser backdrops({makeFolder(u"x"_s)});
        for (QDialog *dialog : std::initializer_list<QDialog *>{&icons, &backdrops}) {
            showAndActivate(*dialog);
            QCOMPARE(inaccessibleControls(*dialog).join(u'\n'), QString());
            QCOMPARE(untranslatableTexts(*dialog, {u"app/choose"_s, u"widgets"_s, u"profile/pins"_s}).join(u'\n'), QString());
        }
    }

    void aWrongCallOpensNoWindow()
    {
        const QList<std::pair<QByteArrayList, QByteArray>> calls = {
            {{"choose"}, "icon, backdrop"},
            {{"choose", "icon"}, "one or more"},
            {{"choose", "backdrop", m_profile.path(u"nowhere"_s).toUtf8()}, "is not a folder"},
        };
        for (const auto &[words, message] : calls) {
            const Outcome outcome = scenery(words);
            QCOMPARE(outcome.status, 2);
            QVERIFY2(outcome.err.contains(message), outcome.err.constData());
        }
    }
};

QTEST_MAIN(ChooseTest)

#include "choosetest.moc"
