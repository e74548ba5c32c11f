// The list's forms post here. The middleware reads what they send.
export { default, generateMetadata } from '@/app/list/page';
