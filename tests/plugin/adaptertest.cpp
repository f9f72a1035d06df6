// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/previewforecast.h"
#include "profile/pins/colortext.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/undo.h"
#include "tests/harness/harness.h"
#include "tests/harness/previews.h"
#include "tests/harness/session.h"
#include "tests/harness/stalledmount.h"

#include <KAbstractFileItemActionPlugin>
#include <KConfigGroup>
#include <KFileItem>
#include <KFileItemListProperties>
#include <KIO/ThumbnailCreator>
#include <KPluginFactory>
#include <KSharedConfig>
#include <QMenu>
#include <QSignalSpy>
#include <QTest>
#include <QTextDocument>

#include <sys/stat.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

thread_local bool memoryIsShort = false;

}

// For the whole process, plugins included. Small requests go on, since Qt makes some where nothing may throw.
[[gnu::visibility("default"), gnu::noinline]] void *operator new(std::size_t size)
{
    void *memory = memoryIsShort && size >= 256 ? nullptr : std::malloc(size);
    return memory ? memory : throw std::bad_alloc();
}

[[gnu::visibility("default"), gnu::noinline]] void operator delete(void *memory) noexcept
{
    std::free(memory);
}

[[gnu::visibility("default"), gnu::noinline]] void operator delete(void *memory, std::size_t) noexcept
{
    std::free(memory);
}

/// The plugins and their parts in this process, for what cannot be brought about or seen from outside their hosts.
class AdapterTest : public QObject
{
    Q_OBJECT

    template<typename Plugin>
    Plugin *load(const QString &file)
    {
        return KPluginFactory::instantiatePlugin<Plugin>(KPluginMetaData(buildPath("bin/kf6/"_L1 + file)), this).plugin;
    }

    /// As a listing gives it, which takes no look at the file.
    static KFileItem listed(const QString &path, const QString &linkTarget = {})
    {
        KIO::UDSEntry entry;
        entry.fastInsert(KIO::UDSEntry::UDS_NAME, path.section(u'/', -1));
        entry.fastInsert(KIO::UDSEntry::UDS_MIME_TYPE, u"text/plain"_s);
        entry.fastInsert(KIO::UDSEntry::UDS_FILE_TYPE, S_IFREG);
        entry.fastInsert(KIO::UDSEntry::UDS_ACCESS, 0644);
        entry.fastInsert(KIO::UDSEntry::UDS_SIZE, 4);
        if (!linkTarget.isEmpty()) {
            entry.fastInsert(KIO::UDSEntry::UDS_LINK_DEST, linkTarget);
        }
        return {entry, QUrl::fromLocalFile(path)};
    }

    void pickFromMenu(KAbstractFileItemActionPlugin *menu, const KFileItemListProperties &items, const QString &action)
    {
        menu->actions(items, &m_window).first()->menu()->findChild<QAction *>(action)->trigger();
    }

    Profile m_profile;
    PrivateBus m_bus;
    QWidget m_window;

private Q_SLOTS:
    void aThumbnailerWithoutMemoryDeclines_data()
    {
        QTest::addColumn<QString>("item");
        QTest::newRow("sceneryfiles") << u"folder/notes.txt"_s;
        QTest::newRow("sceneryfolders") << u"folder"_s;
    }

    void aThumbnailerWithoutMemoryDeclines()
    {
        QFETCH(QString, item);
        m_profile.write(u"folder/notes.txt"_s, "text");
        auto *creator = load<KIO::ThumbnailCreator>("thumbcreator/"_L1 + QLatin1StringView(QTest::currentDataTag()));
        const KIO::ThumbnailRequest request(QUrl::fromLocalFile(m_profile.path(item)), {256, 256}, u"text/plain"_s, 1, 0);
        QVERIFY(creator && creator->create(request).isValid());
        {
            memoryIsShort = true;
            const auto restore = qScopeGuard([] { memoryIsShort = false; });
            QVERIFY(!creator->create(request).isValid());
        }
        QVERIFY(creator->create(request).isValid());
    }

    void theMenuShowsANameAsText()
    {
        auto *menu = load<KAbstractFileItemActionPlugin>(u"kfileitemaction/scenerymenu"_s);
        const QSignalSpy errors(menu, &KAbstractFileItemActionPlugin::error);
        const QString gone = m_profile.path(u"<h1>a &amp; b"_s);
        pickFromMenu(menu, KFileItemList{KFileItem(QUrl::fromLocalFile(gone), u"inode/directory"_s, S_IFDIR)}, u"none"_s);
        QVERIFY(eventually([&] { return !errors.isEmpty(); }));
        // What Dolphin's message bar, a QLabel, does with it.
        const QString message = errors.first().first().toString();
        QTextDocument shown;
        Qt::mightBeRichText(message) ? shown.setHtml(message) : shown.setPlainText(message);
        QVERIFY2(shown.toPlainText().contains(gone), qPrintable(shown.toPlainText()));
    }

    void theMenuTakesASelectionThatNoCommandLineHolds()
    {
        KFileItemList items;
        for (int number = 0; number < 50'000; ++number) {
            items.append(listed(m_profile.path(u"%1 %2.txt"_s.arg(QString(60, u'n')).arg(number))));
        }
        pickFromMenu(load<KAbstractFileItemActionPlugin>(u"kfileitemaction/scenerymenu"_s), items, u"rerollIcon"_s);
        QVERIFY(eventually([] { return !recordedChanges().isEmpty(); }));
        QCOMPARE(currentIconPins().find(items.first().name()).variation + currentIconPins().find(items.last().name()).variation, 2);
        undoLastChange();
    }

    void theMenuShowsWhatIsChosen()
    {
        const QString path = QFileInfo(m_profile.write(u"ACME & Co/notes.txt"_s, "text")).path();
        colorIcon({u"acme*"_s}, parseColor(u"green"_s), IconScope::Pattern);
        pinBackdrop({Location::fromText(path)}, {.kind = BackdropPin::Kind::None, .subfolders = true});
        auto *plugin = load<KAbstractFileItemActionPlugin>(u"kfileitemaction/scenerymenu"_s);
        const QMenu *menu = plugin->actions(KFileItemList{KFileItem(QUrl::fromLocalFile(path))}, &m_window).first()->menu();
        const auto entry = [&](const char *name) { return menu->findChild<QAction *>(name); };
        QVERIFY(eventually([&] { return entry("chosenIcon")->text() == u"Icon: Green (Names like acme*)"; }));
        QVERIFY(eventually([&] { return entry("chosenBackdrop")->text() == u"Backdrop: None"; }));
        QVERIFY(eventually([&] { return entry("undo")->text() == u"Undo: New backdrop for “ACME && Co”"; }));
        QVERIFY(entry("none")->isChecked() && entry("subfolders")->isChecked() && !entry("exclude")->isChecked()
                && !entry("unpinIcon")->isEnabled());

        entry("undo")->trigger();
        QVERIFY(eventually([&] { return !identifyFolder(Location::fromText(path)).pin; }));
        entry("exclude")->trigger();
        QVERIFY(eventually([&] { return recordedChanges().value(0).title.endsWith("is left alone"_L1); }));
        QCOMPARE(currentSettings()->excluded, QStringList{path});
        undoLastChange();
        QCOMPARE(currentSettings()->excluded, QStringList());
    }

    void theForecastAgreesWithKioOnAFolderOfSizeZero()
    {
        // As an empty folder has on btrfs.
        const QString path = u"/sys/kernel"_s;
        const KFileItem item(QUrl::fromLocalFile(path));
        QVERIFY(item.isDir() && item.size() == 0);
        KSharedConfig::openConfig()->group(u"PreviewSettings"_s).writeEntry("Plugins", "sceneryfiles,sceneryfolders");
        QCOMPARE(PreviewForecast().previewOf(item, ItemFacts::of(item)) == HostPreview::Scenery,
                 previewsOf({path}, {u"sceneryfolders"_s}).contains(path));
    }

    void badgesAndTheMenuNeverWaitForAMount()
    {
        StalledMount mount(m_profile.path(u"server"_s), m_profile.path(u"mount"_s));
        if (!mount.isMounted()) {
            QSKIP(needsFuse);
        }
        const QString far = m_profile.path(u"mount/notes.txt"_s);
        QVERIFY(QFile::link(far, m_profile.path(u"link.txt"_s)));
        const KFileItem link = listed(m_profile.path(u"link.txt"_s), far);
        auto *menu = load<KAbstractFileItemActionPlugin>(u"kfileitemaction/scenerymenu"_s);
        // KIO itself looks at the items here.
        const KFileItem item = listed(far);
        const KFileItemListProperties selection({link});
        mount.stall();

        QCOMPARE(PreviewForecast().previewOf(item, ItemFacts::of(item)), HostPreview::None);
        QCOMPARE(PreviewForecast().previewOf(link, ItemFacts::of(link)), HostPreview::Scenery);
        pickFromMenu(menu, selection, u"rerollIcon"_s);
        QVERIFY(eventually([] { return StalledMount::waitingThreads() == 1; }));
        QVERIFY(mount.isStalled());
    }
};

QTEST_MAIN(AdapterTest)

#include "adaptertest.moc"
