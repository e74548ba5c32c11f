import type { MetadataRoute } from 'next';
import { siteUrl } from '@/lib/settings';

export const dynamic = 'force-dynamic';

/** They fetch one shared link each, so they may see any search. */
const LINK_PREVIEWS = [
  'Twitterbot',
  'facebookexternalhit',
  'LinkedInBot',
  'Slackbot',
  'Slackbot-LinkExpanding',
  'Discordbot',
  'TelegramBot',
  'WhatsApp',
  'Pinterestbot',
  'redditbot',
  'Mastodon',
];

export default function robots(): MetadataRoute.Robots {
  return {
    rules: [
      {
        userAgent: '*',
        // The longest match wins: one set's page is open, and every other search is not.
        allow: ['/', '/?set='],
        disallow: [
          '/?',
          '/?set=*&',
          '/cards/*?',
          '/sets?q=',
          '/filters/',
          '/list?',
          '/export.csv',
          '/api/',
          '/collection',
        ],
      },
      { userAgent: LINK_PREVIEWS, allow: '/' },
    ],
    sitemap: `${siteUrl()}/sitemap.xml`,
  };
}
