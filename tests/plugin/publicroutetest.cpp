// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/client.h"
#include "support/files.h"
#include "tests/harness/desktoptest.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDirIterator>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The real Dolphin as Scenery treats one whose insides it does not know.
class PublicRouteTest : public DesktopTest
{
    Q_OBJECT

    const DolphinOptions m_publicOnly = {.geometry = {0, 0, 1200, 900}, .variables = {u"SCENERY_PUBLIC_ONLY=1"_s}};

    /// Without the lower corners, which have the marks.
    static QImage iconOf(const QString &name, int size = 64)
    {
        return thumbnailOf({{{}, u'/' + name}}, size, currentChoices()).copy(0, 0, size, size / 2);
    }

    static QImage badgeOf(const QString &name, int size = 22)
    {
        return fileIcon(name, *currentSettings(), {.size = size});
    }

private Q_SLOTS:
    void init()
    {
        resetDesktop();
        const QString settings = m_profile.path(u"../config/dolphinrc"_s);
        writeFile(settings, readFile(settings, 1 << 20).replace("Plugins=", "Plugins=audiothumbnail,ffmpegthumbs,opendocumentthumbnail,"));
    }

    void filesHaveTheirIconsWithAndWithoutPreviews()
    {
        const QStringList paths = {
            copySample(u"document.docx"_s, u"Downloads/minutes.docx"_s), copySample(u"spreadsheet.xlsx"_s, u"Downloads/budget.xlsx"_s),
            copySample(u"song.mp3"_s, u"Downloads/waltz.mp3"_s), copySample(u"video.mp4"_s, u"Downloads/lecture.mp4"_s, 300),
            m_profile.write(u"Downloads/empty.txt"_s, "")};
        const QString invoice = lastName(copySample(u"document.pdf"_s, u"Downloads/invoice.pdf"_s));
        m_profile.write(u"Downloads/start.desktop"_s, "[Desktop Entry]\nType=Application\nName=Start\nExec=true\nIcon=system-run\n");
        const QString folder = makeFolder(u"Downloads/Letters"_s);
        QImage photo(200, 200, QImage::Format_RGB32);
        photo.fill(Qt::darkGreen);
        QVERIFY(photo.save(m_profile.path(u"Downloads/holiday.png"_s)));

        const Dolphin dolphin(m_screen, m_profile.path(u"Downloads"_s), m_publicOnly);
        const auto allAppear = [&](int size) {
            return std::ranges::all_of(paths, [&](const QString &path) { return appears(dolphin, iconOf(lastName(path), size)); });
        };
        QVERIFY(allAppear(64));
        QVERIFY(appears(dolphin, photo.copy(0, 0, 30, 30)) && appears(dolphin, badgeOf(invoice)));
        QVERIFY(appears(dolphin, halved(thumbnailOf({Location::fromText(folder), ItemKind::Folder}, 128, currentChoices()))));
        QVERIFY(!isShown(dolphin, badgeOf(u"minutes.docx"_s)) && !isShown(dolphin, iconOf(u"start.desktop"_s)));
        QVERIFY(Bus::hookStatuses().value(0).details.value(u"itemProblem"_s).toString().contains("SCENERY_PUBLIC_ONLY"_L1));
        keepScreenshot("public-previews");

        dolphin.trigger(u"show_preview"_s);
        QVERIFY(allAppear(32) && appears(dolphin, iconOf(u"holiday.png"_s, 32)) && appears(dolphin, iconOf(invoice, 32)));
        QVERIFY(appears(dolphin, badgeOf(u"Letters"_s, 16)) && vanishes(dolphin, badgeOf(invoice, 16)));
        keepScreenshot("public-plain");
        dolphin.trigger(u"details"_s);
        QVERIFY(allAppear(16));
        dolphin.trigger(u"show_preview"_s);
        QVERIFY(allAppear(48));
    }

    void iconsFollowChanges()
    {
        copySample(u"document.docx"_s, u"live/minutes.docx"_s);
        QVERIFY(QFile::link(u"live"_s, m_profile.path(u"live-link"_s)));
        const Dolphin dolphin(m_screen, m_profile.path(u"live"_s), m_publicOnly);
        QVERIFY(appears(dolphin, iconOf(u"minutes.docx"_s)));
        QVERIFY(succeeds({"reroll", "icon", "minutes.docx"}) && appears(dolphin, iconOf(u"minutes.docx"_s)));
        QVERIFY(QFile::rename(m_profile.path(u"live/minutes.docx"_s), m_profile.path(u"live/agenda.docx"_s)));
        QVERIFY(appears(dolphin, iconOf(u"agenda.docx"_s)));
        applyColorScheme(true);
        const QImage dark = iconOf(u"agenda.docx"_s);
        QVERIFY(appears(dolphin, dark));

        // Dolphin gets the changed file anew, without our icon.
        copySample(u"spreadsheet.xlsx"_s, u"live/agenda.docx"_s);
        copySample(u"song.mp3"_s, u"live/waltz.mp3"_s);
        QVERIFY(appears(dolphin, iconOf(u"waltz.mp3"_s)) && appears(dolphin, dark));

        dolphin.go(m_profile.path(u"live-link"_s));
        QVERIFY(succeeds({"config", "set", "excluded", "~/live"}) && vanishes(dolphin, dark));
        QVERIFY(succeeds({"config", "set", "excluded", "~/other"}) && appears(dolphin, dark));
        QVERIFY(succeeds({"config", "set", "icons", "false"}) && vanishes(dolphin, dark));
    }

    void itemsFarDownAndSearchResultsHaveTheirIcons()
    {
        for (int number = 1000; number < 2500; ++number) {
            m_profile.write(u"large/file%1.txt"_s.arg(number), "");
        }
        const Dolphin dolphin(m_screen, m_profile.path(u"large"_s), m_publicOnly);
        QVERIFY(appears(dolphin, iconOf(u"file1001.txt"_s)));
        Screen::xdotool({u"key"_s, u"End"_s});
        QVERIFY(appears(dolphin, iconOf(u"file2497.txt"_s)));
        dolphin.go("filenamesearch:?search=file1777&url=file://"_L1 + m_profile.path(u"large"_s));
        QVERIFY(appears(dolphin, iconOf(u"file1777.txt"_s, 48)));
    }

    void nothingOfOursIsSaved()
    {
        const QString folder = m_profile.path(u"kept"_s);
        makeFolder(u"kept/Letters"_s);
        const QByteArray launcher = "[Desktop Entry]\nType=Application\nName=Start\nExec=true\n";
        for (const QString &last : {u"waltz.mp3"_s, u"zz.desktop"_s}) {
            copySample(u"song.mp3"_s, u"kept/waltz.mp3"_s);
            m_profile.write("kept/"_L1 + last, last.endsWith("mp3"_L1) ? QByteArray() : launcher);
            Dolphin dolphin(m_screen, folder, m_publicOnly);
            QVERIFY(appears(dolphin, iconOf(u"waltz.mp3"_s)));
            const auto triggerOn = [&](bool onLast, const QString &action) {
                return eventually([&] { return dolphin.probe(u"TriggerOnItem"_s, {onLast, action}).toBool(); });
            };
            QVERIFY(last.endsWith("desktop"_L1) || triggerOn(false, u"add_to_places"_s));
            for (const bool onLast : {false, true}) {
                QVERIFY(triggerOn(onLast, u"properties"_s));
                QVERIFY(eventually([&] { return dolphin.probe(u"AcceptDialog"_s).toBool(); }));
                QVERIFY(eventually([&] { return !dolphin.probe(u"AcceptDialog"_s).toBool(); }));
            }
            QVERIFY(dolphin.quit());
        }
        bool addedPlace = false;
        for (QDirIterator files(m_profile.path(u".."_s), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); files.hasNext();) {
            // Without its zeros, UTF-16 reads as ASCII.
            const QByteArray content = readFile(files.next(), 1 << 28).replace('\0', "");
            QVERIFY2(!content.contains("scenerybadge") && !content.contains(":/scenery"), qPrintable(files.filePath()));
            addedPlace = addedPlace || (files.fileName() == "user-places.xbel"_L1 && content.contains("kept/Letters"));
        }
        QVERIFY(addedPlace);
        QCOMPARE(QDir(folder + "/Letters"_L1).entryList(QDir::Files | QDir::Hidden), QStringList());
    }
};

QTEST_MAIN(PublicRouteTest)

#include "publicroutetest.moc"
