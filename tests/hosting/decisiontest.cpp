// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/decision.h"

#include "profile/pins/iconchanges.h"
#include "support/bytes.h"
#include "tests/harness/harness.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/iconnames.h"

#include <KFileItem>
#include <QTest>

#include <sys/stat.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

class DecisionTest : public QObject
{
    Q_OBJECT

    using enum Decision::Shows;

    static ItemFacts file(const QString &type)
    {
        return {QUrl::fromLocalFile(u"/work/item"_s), u"item"_s, type, type == "inode/directory"_L1};
    }

    /// Calls @p check with every kind of item, view and settings.
    static void forAllCases(const std::function<void(const ItemFacts &, const ViewFacts &, const Settings &)> &check)
    {
        for (int code = 0; code < 5 * 3 * 3 * 3 * 16 && !QTest::currentTestFailed(); ++code) {
            auto next = [rest = code](int count) mutable { return std::exchange(rest, rest / count) % count; };
            const ItemFacts item =
                file(std::array{"text/x-csrc"_L1, "application/pdf"_L1, "image/png"_L1, "audio/mpeg"_L1, "inode/directory"_L1}[next(5)]);
            Settings settings = Settings::defaults();
            settings.badges = static_cast<Settings::Badges>(next(3));
            settings.pages = static_cast<Settings::Pages>(next(3));
            settings.fullIcons = next(2) == 0;
            check(item, {static_cast<HostPreview>(next(3)), next(2) == 0 ? 32 : 64, next(2) == 0, next(2) == 0}, settings);
        }
    }

    Profile m_profile;

private Q_SLOTS:
    void everydayItems()
    {
        Settings settings = Settings::defaults();
        const auto with = [&](const char *type, const ViewFacts &view) { return decide(file(QLatin1StringView(type)), view, settings); };
        const ViewFacts content{HostPreview::Content};
        QCOMPARE(with("audio/mpeg", {}), Decision{Icon});
        QCOMPARE(with("audio/mpeg", content), (Decision{Preview, true}));
        QCOMPARE(with("text/x-csrc", {HostPreview::Scenery}), Decision{Icon});
        QCOMPARE(with("video/mp4", content), Decision{Preview});
        QCOMPARE(with("application/pdf", content), (Decision{PageOnPaper, true}));
        QCOMPARE(with("application/pdf", {HostPreview::Content, 32}), Decision{Icon});
        QCOMPARE(with("inode/directory", {HostPreview::Content, 32}), Decision{Icon});
        QCOMPARE(with("inode/directory", content), Decision{Album});
        QCOMPARE(with("inode/directory", {.canReplaceIcon = false}), (Decision{HostsIcon, true}));

        settings.badges = Settings::Badges::All;
        settings.pages = Settings::Pages::Icon;
        settings.fullIcons = false;
        QCOMPARE(with("video/mp4", content), (Decision{Preview, true}));
        QCOMPARE(with("application/pdf", content), Decision{Icon});
        QCOMPARE(with("audio/mpeg", {}), (Decision{HostsIcon, true}));
        QCOMPARE(with("text/x-csrc", {HostPreview::Scenery}), Decision{Preview});
    }

    void noItemShowsItsIconTwiceOrWhatItsRouteCannotDeliver()
    {
        forAllCases([](const ItemFacts &item, const ViewFacts &view, const Settings &settings) {
            const Decision decision = decide(item, view, settings);
            const bool replaces = decision.shows == Icon || decision.shows == PageOnPaper || decision.shows == Album;
            QCOMPARE(decision.replacesPicture(), replaces);
            const bool hasPreview = view.preview != HostPreview::None;
            QVERIFY(!decision.badge || (decision.shows != Icon && view.preview != HostPreview::Scenery));
            QVERIFY(!decision.badge || settings.badges != Settings::Badges::Off);
            QVERIFY(!replaces || (hasPreview ? view.canReplacePreview : view.canReplaceIcon));
            QVERIFY(replaces || decision.shows == (hasPreview ? Preview : HostsIcon));
            QVERIFY(!replaces || view.preview != HostPreview::Content || item.type != "image/png"_L1);
        });
    }

    void whatIsLeftAloneShowsWhatTheHostWould()
    {
        forAllCases([](const ItemFacts &item, const ViewFacts &view, const Settings &settings) {
            const Decision untouched{view.preview == HostPreview::None ? HostsIcon : Preview};
            Settings off = settings;
            off.icons = false;
            Settings excluding = settings;
            excluding.excluded = {u"/work"_s};
            ItemFacts launcher = item;
            launcher.hasMeaningfulIcon = true;
            QCOMPARE(decide(item, view, off), untouched);
            QCOMPARE(decide(item, view, excluding), untouched);
            QCOMPARE(decide(launcher, view, settings), untouched);
        });
    }

    void theTypeIsTheHostsAndNoFileIsReadForIt()
    {
        const KFileItem item(QUrl::fromLocalFile(m_profile.write(u"start"_s, "#!/bin/sh\n")), QString(), S_IFREG);
        QCOMPARE(ItemFacts::of(item).type, u"application/octet-stream"_s);
        QVERIFY(!item.isMimeTypeKnown());
        const QString found = item.determineMimeType().name();
        QVERIFY(found.contains("shellscript"_L1));
        QCOMPARE(ItemFacts::of(item).type, found);
        QVERIFY(ItemFacts::of(KFileItem(QUrl::fromLocalFile(u"/start.desktop"_s), QString(), S_IFREG)).hasMeaningfulIcon);
    }

    void aChosenIconShowsWhereThereIsAPreview()
    {
        const auto with = [](const char *type, bool canReplace = true) {
            return decide(file(QLatin1StringView(type)), {.preview = HostPreview::Content, .canReplacePreview = canReplace},
                          Settings::defaults(), currentIconPins());
        };
        colorIcon({u"it*"_s}, Rgb{0, 1, 0}, IconScope::Pattern);
        QCOMPARE(with("image/png"), (Decision{Preview, true}));
        QCOMPARE(with("application/pdf"), (Decision{PageOnPaper, true}));
        pinIcon({u"item"_s}, {.symbol = u"A"_s});
        QCOMPARE(with("image/png"), Decision{Icon});
        QCOMPARE(with("application/pdf"), Decision{Icon});
        QCOMPARE(with("image/png", false), (Decision{Preview, true}));
    }

    void anIconsNameGivesItsIcon()
    {
        Choices choices{Settings::defaults(), {}, {.dark = true}, 4};
        choices.settings.look = 2;
        choices.settings.saturation = 60;
        const ItemFacts item{{}, fromBytes("a-b.c \xe9"), u"audio/mpeg"_s};
        pinIcon({item.name}, IconPin{7, 1});
        choices.pins = currentIconPins();
        const auto drawn = [&](const QString &name) { return namedIcon(name, 40, choices); };
        IconRequest request{40, true, false, {7, 1}};
        QCOMPARE(drawn(iconNameFor(item.name, {}, choices)), fileIcon(item.name, choices.settings, request));
        request.typeMark = true;
        request.type = item.type;
        QCOMPARE(drawn(iconNameFor(item.name, item.type, choices)), fileIcon(item.name, choices.settings, request));

        QVERIFY(isSceneryIconName(iconNameFor(item.name, item.type, choices)) && !isSceneryIconName(u"/home/file.scenerybadge"_s));
        QCOMPARE_NE(iconNameFor(item.name, item.type, choices), iconNameFor(item.name, item.type, {.revision = 5}));
    }
};

QTEST_MAIN(DecisionTest)

#include "decisiontest.moc"
